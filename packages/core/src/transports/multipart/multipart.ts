import { loadBatching } from '../../batching/load.js';
import type { Chunk, ChunkFormat, Transport } from '../../contract.js';
import { UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import { overwriteFields, type Fields } from '../../http/form-data.js';
import { planChunks } from '../../sending/chunks.js';
import { BATCH_BYTES, postForm, soleItemIn } from './form.js';
import { saysIncomplete, soleRecordIn } from './our-receiver.js';

/** Plain `multipart/form-data`, for any back end: whole, in WebUploader's chunks, or batched. */
export const multipart: Transport = {
  batchSize: ({ size }, { batchSize = 1, chunkSize }) =>
    size <= BATCH_BYTES && size <= (chunkSize || size) ? batchSize : 1,

  begin(file) {
    const confirmed = new Set<Chunk>();
    let chunks: Chunk[] | undefined;
    let response: unknown;

    return {
      async send(transfer) {
        const { options } = transfer;
        const { chunkSize, batchSize = 1 } = options;
        chunks ??= planChunks(file.blob, chunkSize || file.size);
        const described = chunks.length > 1 || (chunkSize && batchSize < 2);
        const format: ChunkFormat = {
          prepare(request, chunk) {
            if (described) overwriteFields(request.fields, chunkFields(file, chunk));
          },
          async send(request, chunk, exchange) {
            const body = await postForm([{ file, request }], options, exchange, chunk);
            return (batchSize > 1 ? soleItemIn(body) : soleRecordIn(body)) ?? body;
          },
          confirm(chunk, result) {
            confirmed.add(chunk);
            response = result ?? response;
          },
          batch: batchSize > 1 ? (await loadBatching()).multipartBatch(options) : undefined,
        };
        // The last chunk waits for the others. Servers that merge on seeing it then have every
        // part, and its reply is the one about the finished file.
        const missing = chunks.filter((chunk) => !confirmed.has(chunk));
        await transfer.sendChunks(missing.slice(0, -1), format);
        await transfer.sendChunks(missing.slice(-1), format);
        if (chunks.length > 1 && saysIncomplete(response)) {
          confirmed.clear();
          transfer.setConfirmed(0);
          throw new UploadError('integrity', 'The server did not receive the file whole.');
        }
        return response;
      },
    };
  },
};

function chunkFields(file: UploadFile, { index, count }: Chunk): Fields {
  return {
    id: file.id,
    name: file.name,
    type: file.type || 'application/octet-stream',
    lastModifiedDate: String(new Date(file.source.lastModified)),
    size: file.size,
    ...(count > 1 && { chunks: count, chunk: index }),
  };
}

import { asRecord } from '@upload-zone/common';
import type { ChunkFormat, Transport } from '../../contract.js';
import { listIn } from '../../http/parse-body.js';
import { planChunks } from '../../sending/chunks.js';
import { deletionOf } from '../our-deletion.js';
import { multipartBatch } from './batch.js';
import { chunkedSender } from './chunked.js';
import { BATCH_BYTES, postForm } from './form.js';

const isOurRecord = (item: unknown): boolean =>
  ['id', 'md5', 'url'].every((name) => name in asRecord(item));

/** Plain `multipart/form-data`, for any back end: whole, in WebUploader's chunks, or batched. */
export const multipart: Transport = {
  batchSize: ({ size }, { batchSize = 1, chunkSize }) =>
    size <= BATCH_BYTES && size <= (chunkSize || size) ? batchSize : 1,

  begin(file) {
    let sendChunked: ReturnType<typeof chunkedSender> | undefined;
    let url = '';
    return {
      deletion(response) {
        // Of our two receivers, only the full one deletes, and only it gives a type.
        const record = asRecord(response);
        return isOurRecord(record) && record.type ? deletionOf(record, url) : undefined;
      },
      async send(transfer) {
        const { options } = transfer;
        const { chunkSize, batchSize = 1 } = options;
        url = options.endpoint ?? '';
        let response: unknown;
        const format: ChunkFormat = {
          async send(request, chunk, exchange) {
            const body = await postForm(
              [{ file, request }],
              options,
              exchange,
              chunk.count > 1 ? `${file.id}/${chunk.index}` : file.id,
              chunk,
            );
            // A file gets its own item of a list where it would in a batch, or from our receiver.
            const [item, another] = listIn(body) ?? [];
            return item && !another && (batchSize > 1 || isOurRecord(item)) ? item : body;
          },
          confirm(_chunk, result) {
            response = result;
          },
          batch: multipartBatch(options),
        };
        if (chunkSize) sendChunked ??= chunkedSender(file, chunkSize);
        if (sendChunked) return sendChunked(transfer, format);
        await transfer.sendChunks(planChunks(file.blob, file.size), format);
        return response;
      },
    };
  },
};

import { loadBatching } from '../../batching/load.js';
import { planChunks } from '../../sending/chunks.js';
import { UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import { toFormData, type Fields } from '../../http/form-data.js';
import type { Exchange } from '../../http/request.js';
import type { BatchMember, Chunk, ChunkFormat, Transport } from '../../contract.js';

/** Half of PHP's default `post_max_size`. */
export const BATCH_BYTES = 4 * 2 ** 20;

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
        const { chunkSize, fieldName, batchSize = 1 } = transfer.options;
        chunks ??= planChunks(file.blob, chunkSize || file.size);
        const described = chunks.length > 1 || (chunkSize && batchSize < 2);
        const format: ChunkFormat = {
          prepare(request, chunk) {
            if (described) Object.assign(request.fields, chunkFields(file, chunk));
          },
          async send(request, { blob }, exchange) {
            const body = await post([{ file, request }], fieldName, exchange, blob);
            const [first, second] = listIn(body) ?? [];
            // In a batch it would have got its own item too.
            return first && !second && (batchSize > 1 || isRecord(first)) ? first : body;
          },
          confirm(chunk, result) {
            confirmed.add(chunk);
            response = result ?? response;
          },
          batch: batchSize > 1 ? (await loadBatching())?.multipartBatch(fieldName) : undefined,
        };
        // The last chunk waits for the others. Servers that merge on seeing it then have every
        // part, and its reply is the one about the finished file.
        const missing = chunks.filter((chunk) => !confirmed.has(chunk));
        await transfer.sendChunks(missing.slice(0, -1), format);
        await transfer.sendChunks(missing.slice(-1), format);
        if (chunks.length > 1 && isIncomplete(response)) {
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

export async function post(
  members: BatchMember[],
  fieldName: string,
  exchange: Exchange,
  bytes?: Blob,
): Promise<unknown> {
  const { fields, ...request } = members[0]!.request;
  const body = toFormData(fields);
  for (const { file } of members)
    if (file.path !== file.name) body.append('relativePath', file.path);
  for (const { file } of members) body.append(fieldName, bytes ?? file.blob, file.name);
  return (await exchange({ ...request, body })).body;
}

export function listIn(body: unknown): unknown[] | undefined {
  return [body, Object(body).files].find(Array.isArray);
}

/** Our receiver's reply to a chunk that leaves others missing. */
function isIncomplete(body: unknown): boolean {
  return listIn(body)?.length === 0 && 'fields' in (body as object);
}

function isRecord(value: unknown): boolean {
  return ['id', 'md5', 'url'].every((key) => key in Object(value));
}

import { asRecord } from '../../../../common/src/is-record.js';
import type { ChunkFormat } from '../../contract.js';
import { listIn, postForm } from './form.js';

/** Half of PHP's default `post_max_size`. */
export const BATCH_BYTES = 4 * 2 ** 20;

/** Several files under one field name. They share their fields, so those must be equal. */
export function multipartBatch(fieldName: string): ChunkFormat['batch'] {
  return {
    maxBytes: BATCH_BYTES,
    key: ({ file, request: { fields } }) => [
      fields,
      file.path === file.name,
      // Blobs can't be compared, so a file with such a field shares no request.
      Object.values(fields)
        .flat()
        .some((value) => value instanceof Blob) && file.id,
    ],
    async send(members, exchange) {
      const body = await postForm(members, fieldName, exchange);
      const list = listIn(body);
      if (!list) return members.map(() => body);
      // A list of another length means that files were dropped, as PHP does past `max_file_uploads`.
      if (list.length !== members.length) return [];
      return list.map((item) => (asRecord(item).error ? undefined : item));
    },
  };
}

/** What a file that went alone would have got in a batch: its own item of the reply. */
export function soleItemIn(body: unknown): unknown {
  const [first, second] = listIn(body) ?? [];
  return first && !second ? first : undefined;
}

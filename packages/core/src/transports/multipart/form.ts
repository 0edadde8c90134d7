import type { BatchMember, Chunk, Exchange, ResolvedOptions } from '../../contract.js';
import { failureInBody } from '../../http/failure-in-body.js';
import { toFormData } from '../../http/form-data.js';
import { exchangeWithKey } from './idempotency.js';

/** Half of PHP's default `post_max_size`. */
export const BATCH_BYTES = 4 * 2 ** 20;

/** Posts the members' files, or one chunk, with the first one's fields. `key` is the same for each attempt at the same bytes. */
export async function postForm(
  members: BatchMember[],
  { fieldName, idempotencyKey = true }: ResolvedOptions,
  exchange: Exchange,
  key: string,
  chunk?: Chunk,
): Promise<unknown> {
  const { fields, ...target } = members[0]!.request;
  const body = toFormData(fields);
  for (const { file } of members) {
    if (file.path !== file.name) body.append('relativePath', file.path);
  }
  // A whole File is sent a third faster than a slice of all of it.
  const piece = chunk && chunk.count > 1 ? chunk.blob : undefined;
  for (const { file } of members) body.append(fieldName, piece ?? file.blob, file.name);
  // A chunk is known by its index, but the last has the server make a file.
  const repeatable = !!chunk && chunk.index < chunk.count - 1;
  const request = { ...target, body, repeatable, failureIn: failureInBody };
  const { file } = members[0]!;
  const payload = JSON.stringify([fields, file.size]);
  const reply = await (idempotencyKey
    ? exchangeWithKey(exchange, request, { file, key, payload })
    : exchange(request));
  return reply.body;
}

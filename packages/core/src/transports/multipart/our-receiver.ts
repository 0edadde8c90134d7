// `multipart` is for any back end. All that it knows of ours is here: two replies, told by shape.

import { asRecord, isRecord } from '../../../../common/src/is-record.js';
import { listIn } from './form.js';

/** The record in our receiver's `{ files: [record], fields }`. */
export function soleRecordIn(body: unknown): unknown {
  const [first, second] = listIn(body) ?? [];
  const isOurs = isRecord(first) && 'id' in first && 'md5' in first && 'url' in first;
  return isOurs && !second ? first : undefined;
}

/** Our receiver's `{ files: [], fields }`, for a chunk that leaves others missing. */
export function saysIncomplete(body: unknown): boolean {
  return listIn(body)?.length === 0 && 'fields' in asRecord(body);
}

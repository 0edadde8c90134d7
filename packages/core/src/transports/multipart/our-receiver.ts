// `multipart` is for any back end. All that it knows of ours is told by a reply's shape.

import { isRecord } from '@upload-zone/common';
import { listIn } from './form.js';

/** The record in our receiver's `{ files: [record], fields }`. */
export function soleRecordIn(body: unknown): unknown {
  const [first, second] = listIn(body) ?? [];
  const isOurs = isRecord(first) && 'id' in first && 'md5' in first && 'url' in first;
  return isOurs && !second ? first : undefined;
}

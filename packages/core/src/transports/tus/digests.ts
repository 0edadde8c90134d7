// tus has no final check, so these prove that a file from an earlier visit is the same.

import { md5 } from '../../hash/index.js';

export interface Digests {
  /** The length that each digest covers. Requests may be cut otherwise. */
  chunkSize: number;
  /** Of each stretch that was begun. */
  digests: string[];
}

export async function matchUpTo(
  { chunkSize, digests }: Digests,
  blob: Blob,
  offset: number,
  signal: AbortSignal,
): Promise<boolean> {
  for (let start = 0; start < offset; start += chunkSize) {
    const digest = await md5(blob.slice(start, start + chunkSize), { signal });
    if (digest !== digests[start / chunkSize]) return false;
  }
  return true;
}

/** Notes the stretches that a range touches, and resolves with where the last one ends. */
export async function noteRange(
  { chunkSize, digests }: Digests,
  blob: Blob,
  [from, to]: [number, number],
  signal: AbortSignal,
): Promise<number> {
  let start = from - (from % chunkSize);
  for (; start < to; start += chunkSize)
    digests[start / chunkSize] = await md5(blob.slice(start, start + chunkSize), { signal });
  return start;
}

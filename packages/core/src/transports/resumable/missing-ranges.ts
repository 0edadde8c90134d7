import type { ByteRange } from '../wire.js';

/** The parts of `[0, size)` that the sorted ranges leave out. */
export function missingRanges(size: number, received: ByteRange[]): ByteRange[] {
  const gaps: ByteRange[] = [];
  let at = 0;
  for (const [start, end] of [...received, [size, size] as ByteRange]) {
    if (start > at) gaps.push([at, start]);
    at = Math.max(at, end);
  }
  return gaps;
}

import type { Chunk } from './transport.js';
import type { ByteRange } from './wire.js';

/** Chromium sends a whole `File` as it is on disk now, but refuses a slice of one that has changed. */
export function asPicked(blob: Blob): Blob {
  return blob.slice(0, blob.size, blob.type);
}

/** Cuts the blob, or the given ranges of it, into chunks. An empty blob is one empty chunk. */
export function planChunks(
  blob: Blob,
  chunkSize: number,
  ranges: ByteRange[] = [[0, blob.size]],
): Chunk[] {
  const pieces: ByteRange[] = blob.size ? [] : [[0, 0]];
  for (const [from, to] of ranges) {
    for (let start = from; start < to; start += chunkSize) {
      pieces.push([start, Math.min(to, start + chunkSize)]);
    }
  }
  return pieces.map(([start, end], index) => ({
    index,
    count: pieces.length,
    start,
    end,
    // Sliced when needed: each slice is an object in the browser's own process.
    get blob(): Blob {
      return end - start === blob.size ? asPicked(blob) : blob.slice(start, end);
    },
  }));
}

/**
 * A chunk size that grows with the square root of the file's, and so does the number of
 * requests: 512 KiB up to 16 MiB, 4 MiB for 1 GiB, 27 MiB for 50 GB.
 */
export function suitableChunkSize(fileSize: number): number {
  const step = 64 * 1024;
  return Math.max(8, Math.round(Math.sqrt(fileSize * 16 * 1024) / step)) * step;
}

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

import type { Chunk } from '../contract.js';
import type { ByteRange } from '../transports/wire.js';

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
  return toChunks(blob, pieces);
}

/** Exactly `count` chunks, of which the last takes whatever is left. */
export function cutInto(blob: Blob, count: number, chunkSize: number): Chunk[] {
  const rangeAt = (index: number): ByteRange => [
    index * chunkSize,
    index === count - 1 ? blob.size : (index + 1) * chunkSize,
  ];
  return toChunks(
    blob,
    Array.from({ length: count }, (_, index) => rangeAt(index)),
  );
}

function toChunks(blob: Blob, pieces: ByteRange[]): Chunk[] {
  return pieces.map(([start, end], index) => ({
    index,
    count: pieces.length,
    start,
    end,
    // Sliced when needed, since each slice is an object in the browser's own process.
    get blob(): Blob {
      return blob.slice(start, end, end - start === blob.size ? blob.type : '');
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

// HEIC and AVIF are a row of boxes, each with its size and name first.

import { asText, type Read } from './blob-reader.js';

const MOST_BOXES = 1000;
const LARGEST_META = 4 * 2 ** 20;

/** The box that describes the pictures. Samsung's phones put it after the pixels. */
export async function readMetaBox(read: Read): Promise<DataView<ArrayBuffer> | undefined> {
  for (let at = 0, seen = 0; seen < MOST_BOXES; seen++) {
    const header = await read(at, 16);
    if (header.byteLength < 16) return;
    const short = header.getUint32(0);
    // 1 says that the size follows in 64 bits, and 0 that the box runs to the end.
    const size = short === 1 ? header.getUint32(8) * 2 ** 32 + header.getUint32(12) : short;
    if (asText(header).startsWith('meta', 4))
      return read(at, Math.min(size || Infinity, LARGEST_META));
    if (size < 8) return;
    at += size;
  }
}

/** Upright. Tiles and previews have sizes too, and the picture's own is the largest. */
export function sizeIn(meta: DataView<ArrayBuffer>): [number, number] | undefined {
  const text = asText(meta);
  const [size] = Array.from(text.matchAll(/ispe/g), ({ index }): [number, number] => [
    meta.getUint32(index + 8),
    meta.getUint32(index + 12),
  ]).sort((a, b) => b[0] * b[1] - a[0] * a[1]);
  const turned = text.includes('irot') && meta.getUint8(text.indexOf('irot') + 4) & 1;
  if (turned) size?.reverse();
  return size;
}

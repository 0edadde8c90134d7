import { crc32, deflateSync } from 'node:zlib';

export function pngChunk(name, body = Buffer.alloc(0)) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** Grey with alpha. `pixel(x, y)` gives both; without it, the pixels are missing. */
export function png(width, height, pixel?, { before = [], after = [] } = {}) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 4, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const rows = Buffer.alloc(pixel ? height * (1 + 2 * width) : 9);
  for (let y = 0; pixel && y < height; y++)
    for (let x = 0; x < width; x++) rows.set(pixel(x, y), y * (1 + 2 * width) + 1 + 2 * x);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    pngChunk('IHDR', header),
    ...before,
    pngChunk('IDAT', deflateSync(rows)),
    ...after,
    pngChunk('IEND'),
  ]);
}

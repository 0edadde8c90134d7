import { ascii, textAt, type Bytes } from './bytes.js';
import { cleanExif } from './exif.js';

/** Pixels, frames, colour and resolution. */
const NEEDED =
  /^(IHDR|PLTE|IDAT|IEND|CgBI|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|mDC|cLL|sBIT|bKGD|pHYs|acTL|fcTL|fdAT)/;

function exifChunk(exif: Bytes): Bytes {
  const chunk = Uint8Array.of(
    0,
    0,
    exif.length >> 8,
    exif.length,
    ...ascii('eXIf'),
    ...exif,
    0,
    0,
    0,
    0,
  );
  // A CRC-32 of a few bytes, which isn't worth a table.
  let crc = ~0;
  for (const byte of chunk.subarray(4, -4)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  new DataView(chunk.buffer).setInt32(chunk.length - 4, ~crc);
  return chunk;
}

export function stripPng(bytes: Bytes): Bytes[] {
  const view = new DataView(bytes.buffer);
  const kept = [bytes.subarray(0, 8)];
  for (let at = 8, name = ''; name !== 'IEND';) {
    const end = at + 12 + view.getUint32(at);
    if (end > bytes.length) throw new RangeError('A chunk is cut short.');
    name = textAt(bytes, at + 4, 4);
    const exif = name === 'eXIf' && cleanExif(bytes.subarray(at + 8, end - 4));
    if (exif) kept.push(exifChunk(exif));
    else if (NEEDED.test(name)) kept.push(bytes.subarray(at, end));
    at = end;
  }
  return kept;
}

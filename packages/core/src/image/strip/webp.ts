import { ascii, textAt, type Bytes } from './bytes.js';
import { cleanExif } from './exif.js';

const NEEDED = ['VP8 ', 'VP8L', 'ALPH', 'ICCP', 'ANIM'];
const [HAS_XMP, HAS_EXIF] = [4, 8];
/** A frame's place, size and duration come before its own chunks. */
const FRAME_HEADER = 16;

const uint32At = (bytes: Bytes, at: number): number =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(at, true);

function chunk(name: string, body: Bytes[]): Bytes[] {
  const size = body.reduce((sum, part) => sum + part.length, 0);
  const header = ascii(`${name}size`);
  new DataView(header.buffer).setUint32(4, size, true);
  return [header, ...body, new Uint8Array(size % 2)];
}

function keepNeeded(bytes: Bytes, inFrame = false): Bytes[] {
  const kept: Bytes[] = [];
  let features: Bytes | undefined;
  for (let at = 0; at < bytes.length;) {
    const [name, size] = [textAt(bytes, at, 4), uint32At(bytes, at + 4)];
    const body = bytes.subarray(at + 8, at + 8 + size);
    if (body.length < size) throw new RangeError('A chunk is cut short.');
    at += 8 + size + (size % 2);
    if (NEEDED.includes(name)) kept.push(...chunk(name, [body]));
    else if (name === 'ANMF' && !inFrame) {
      const inner = keepNeeded(body.subarray(FRAME_HEADER), true);
      kept.push(...chunk(name, [body.subarray(0, FRAME_HEADER), ...inner]));
    } else if (name === 'VP8X') {
      features = body.slice();
      features[0]! &= ~(HAS_XMP | HAS_EXIF);
      kept.push(...chunk(name, [features]));
    } else if (name === 'EXIF' && features) {
      const exif = cleanExif(body);
      if (!exif) continue;
      features[0]! |= HAS_EXIF;
      kept.push(...chunk(name, [exif]));
    }
  }
  return kept;
}

export function stripWebp(bytes: Bytes): Bytes[] {
  return chunk('RIFF', [ascii('WEBP'), ...keepNeeded(bytes.subarray(12, 8 + uint32At(bytes, 4)))]);
}

import { ascii, textAt, type Bytes } from './bytes.js';
import { cleanExif } from './exif.js';

const [APP0, APP1, APP2, APP14] = [0xe0, 0xe1, 0xe2, 0xee];
const [END, SCAN] = [0xd9, 0xda];

/** Restart markers and stuffed zeros are part of a scan. */
const isInScan = (marker: number): boolean => !marker || (marker >= 0xd0 && marker <= 0xd7);

/** Where the next marker is. Some cameras leave stray bytes between segments. */
function nextMarker(bytes: Bytes, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker !== undefined && marker !== 0xff && !isInScan(marker)) return at;
  }
  return bytes.length;
}

const segment = (marker: number, ...body: Bytes[]): Bytes[] => {
  const length = body.reduce((sum, part) => sum + part.length, 2);
  return [Uint8Array.of(0xff, marker, length >> 8, length), ...body];
};

/** All that a decoder needs of a JPEG, up to the end of its first picture. */
export function stripJpeg(bytes: Bytes): Bytes[] {
  const view = new DataView(bytes.buffer);
  const kept = [bytes.subarray(0, 2)];
  let [sawExif, sawScan] = [false, false];
  for (let at = nextMarker(bytes, 2); at < bytes.length; at = nextMarker(bytes, at)) {
    const marker = bytes[at + 1]!;
    if (marker === END) {
      kept.push(bytes.subarray(at, at + 2));
      break;
    }
    let end = at + 2 + view.getUint16(at + 2);
    if (end < at + 4 || end > bytes.length) throw new RangeError('A segment is cut short.');
    const body = bytes.subarray(at + 4, end);
    const name = textAt(body, 0, 5);
    if (marker === SCAN) {
      sawScan = true;
      end = nextMarker(bytes, end);
    }
    if (marker === APP0 && name === 'JFIF\0' && body.length >= 14) {
      // Its last two numbers are the size of a preview, which would follow.
      kept.push(...segment(APP0, body.subarray(0, 12), new Uint8Array(2)));
    } else if (marker === APP1 && name === 'Exif\0' && !sawExif) {
      sawExif = true;
      const exif = cleanExif(body);
      if (exif) kept.push(...segment(APP1, ascii('Exif\0\0'), exif));
    } else if (
      marker < APP0 ||
      (marker === APP2 && name === 'ICC_P') ||
      (marker === APP14 && name === 'Adobe')
    ) {
      kept.push(bytes.subarray(at, end));
    }
    at = end;
  }
  if (!sawScan) throw new RangeError('There are no pixels.');
  return kept;
}

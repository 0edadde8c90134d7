import { takeOrientation } from '../exif.js';

export type Bytes = Uint8Array<ArrayBuffer>;

export const ascii = (text: string): Bytes => Uint8Array.from(text, (char) => char.charCodeAt(0));

export const textAt = (bytes: Bytes, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

/** New EXIF data that holds the orientation of the old and nothing else. An upright picture needs none. */
export function orientationOnly(exif: Bytes): Bytes | undefined {
  const tiff = exif.slice(textAt(exif, 0, 4) === 'Exif' ? 6 : 0);
  const orientation = takeOrientation(new DataView(tiff.buffer));
  if (orientation === 1) return;
  const [header, entry] = ['MM\0*\0\0\0\x08\0\x01', '\x01\x12\0\x03\0\0\0\x01\0'];
  return ascii(`${header}${entry}${String.fromCharCode(orientation)}\0\0\0\0\0\0`);
}

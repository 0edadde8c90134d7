import { readBytes } from '@upload-zone/common';
import { previewIn, setDimensions, takeOrientation } from './exif.js';

export interface JpegInfo {
  /** As stored, before the orientation is applied. */
  width: number;
  height: number;
  components: number;
  /** EXIF's 1 to 8. */
  orientation: number;
  /** The whole EXIF segment, with its orientation set to upright, and where it starts. */
  exif?: { bytes: Uint8Array<ArrayBuffer>; at: number };
  /** The camera's own small copy, which `exif` no longer has. */
  preview?: Uint8Array<ArrayBuffer>;
}

const WINDOW = 128 * 1024;
const LONGEST_SEGMENT = 2 + 0xffff;
const APP1 = 0xe1;
/** Markers from 0xC0 to 0xCF begin a frame, except for these. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const MOST_SEGMENTS = 2000;

/** Reads a JPEG's segments up to its frame header. Throws a RangeError if they are cut short. */
export async function readJpeg(blob: Blob, head: ArrayBuffer): Promise<JpegInfo | undefined> {
  let view = new DataView(head);
  let base = 0;
  let exif: JpegInfo['exif'];
  let preview: JpegInfo['preview'];
  let orientation = 1;
  for (let at = 2, seen = 0; at < blob.size && seen < MOST_SEGMENTS; seen++) {
    if (base + view.byteLength < Math.min(blob.size, at + LONGEST_SEGMENT)) {
      base = at;
      view = new DataView(await readBytes(blob.slice(at, at + WINDOW)));
    }
    const here = at - base;
    const marker = view.getUint8(here + 1);
    if (view.getUint8(here) !== 0xff || marker === 0xff) {
      at++; // Padding between segments.
      continue;
    }
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker)) {
      const [height, width] = [view.getUint16(here + 5), view.getUint16(here + 7)];
      return { width, height, components: view.getUint8(here + 9), orientation, exif, preview };
    }
    const length = 2 + view.getUint16(here + 2);
    if (marker === APP1 && !exif && view.getUint32(here + 4) === 0x45786966 /* Exif */) {
      exif = { bytes: new Uint8Array(view.buffer.slice(here, here + length)), at };
      preview = previewIn(tiffIn(exif.bytes))?.slice();
      orientation = takeOrientation(tiffIn(exif.bytes));
    }
    at += length;
  }
}

/** Copies the original's EXIF data, if it has any, to an upright JPEG made from it. */
export function withExif(
  made: Blob,
  { width, height }: { width: number; height: number },
  original?: JpegInfo,
): Blob {
  if (made.type !== 'image/jpeg' || !original?.exif) return made;
  const { bytes } = original.exif;
  setDimensions(tiffIn(bytes), width, height);
  return new Blob([made.slice(0, 2), bytes, made.slice(2)], { type: made.type });
}

/** The EXIF data in its segment. */
function tiffIn(segment: Uint8Array<ArrayBuffer>): DataView<ArrayBuffer> {
  return new DataView(segment.buffer, Math.min(10, segment.length));
}

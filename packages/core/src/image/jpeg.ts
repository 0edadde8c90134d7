import { asText, type Read } from './blob-reader.js';
import { previewIn, setDimensions, takeOrientation } from './exif.js';

export interface JpegInfo {
  /** As stored, before the orientation is applied. */
  width: number;
  height: number;
  components: number;
  /** EXIF's 1 to 8. */
  orientation: number;
  /** It has EXIF or XMP data. */
  hasMetadata: boolean;
  /** The whole EXIF segment, with its orientation set to upright, and where it starts. */
  exif?: { bytes: Uint8Array<ArrayBuffer>; at: number };
  /** The camera's own small copy, which `exif` no longer has. */
  preview?: Uint8Array<ArrayBuffer>;
}

const APP1 = 0xe1;
/** Markers from 0xC0 to 0xCF begin a frame, except for these. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const MOST_SEGMENTS = 2000;

/** Reads a JPEG's segments up to its frame header. Throws a RangeError if they are cut short. */
export async function readJpeg(read: Read): Promise<JpegInfo | undefined> {
  const found: Omit<JpegInfo, 'width' | 'height' | 'components'> = {
    orientation: 1,
    hasMetadata: false,
  };
  for (let at = 2, seen = 0; seen < MOST_SEGMENTS; seen++) {
    const header = await read(at, 10);
    const marker = header.getUint8(1);
    if (header.getUint8(0) !== 0xff || marker === 0xff) {
      at++; // Padding between segments.
      continue;
    }
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker)) {
      const [height, width] = [header.getUint16(5), header.getUint16(7)];
      return { ...found, width, height, components: header.getUint8(9) };
    }
    const length = 2 + header.getUint16(2);
    found.hasMetadata ||= marker === APP1;
    if (marker === APP1 && !found.exif && asText(header).startsWith('Exif', 4)) {
      const bytes = new Uint8Array((await read(at, length)).buffer);
      found.exif = { bytes, at };
      found.preview = previewIn(tiffIn(bytes))?.slice();
      found.orientation = takeOrientation(tiffIn(bytes));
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

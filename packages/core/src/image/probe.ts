import { asText, readerOf, type Read } from './blob-reader.js';
import { readMetaBox, sizeIn } from './heif.js';
import { readJpeg, type JpegInfo } from './jpeg.js';
import { readPng, type PngTurn } from './png.js';

export interface ImageInfo {
  /** From the bytes, whatever the name says. */
  type: string;
  /** Upright. */
  width: number;
  height: number;
  /** Redrawing would lose something: frames, bit depth or a print colour space. */
  lossyToRedraw: boolean;
  /** It may hold EXIF or XMP data, and so a location. */
  hasMetadata: boolean;
  jpeg?: JpegInfo;
  pngTurn?: PngTurn;
}

const HEIF = /^.{4}ftyp(avi[fs]|he[iv][cxms]|m[is]f1)/s;

/**
 * Reads a picture's header without decoding it. Resolves with nothing if it is no known picture.
 * For a PNG, `hasMetadata` is sure only with `toEnd`, which may read the whole file.
 */
export async function probe(blob: Blob, { toEnd = false } = {}): Promise<ImageInfo | undefined> {
  try {
    return await readHeader(readerOf(blob), toEnd);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function described(
  type: string,
  [width, height]: [number, number],
  more?: Partial<ImageInfo>,
): ImageInfo {
  return {
    type: `image/${type}`,
    width,
    height,
    lossyToRedraw: false,
    hasMetadata: false,
    ...more,
  };
}

const upright = (width: number, height: number, orientation = 1): [number, number] =>
  orientation > 4 ? [height, width] : [width, height];

async function readHeader(read: Read, toEnd: boolean): Promise<ImageInfo | undefined> {
  const head = await read(0, 64);
  const text = asText(head);
  if (head.getUint16(0) === 0xffd8) {
    const jpeg = await readJpeg(read);
    if (!jpeg) return;
    const { width, height, orientation, components, hasMetadata } = jpeg;
    return described('jpeg', upright(width, height, orientation), {
      lossyToRedraw: components === 4,
      hasMetadata,
      jpeg,
    });
  }
  if (text.startsWith('PNG\r\n\x1a\n', 1)) {
    const { animated, hasMetadata, turn } = await readPng(read, toEnd);
    return described('png', upright(head.getUint32(16), head.getUint32(20), turn?.orientation), {
      lossyToRedraw: animated || head.getUint8(24) > 8,
      hasMetadata,
      pngTurn: turn,
    });
  }
  if (!HEIF.test(text)) return readFixedHeader(head, text);
  const meta = await readMetaBox(read);
  const size = meta && sizeIn(meta);
  if (!size) return;
  const boxes = asText(meta);
  return described(boxes.includes('av1C') ? 'avif' : 'heic', size, {
    lossyToRedraw: text.startsWith('avis', 8),
    hasMetadata: /Exif|rdf\+xml/.test(boxes),
  });
}

/** The formats whose size is at a fixed place. */
function readFixedHeader(head: DataView, text: string): ImageInfo | undefined {
  const uint16 = (at: number): number => head.getUint16(at, true);
  const uint32 = (at: number): number => head.getUint32(at, true);
  // Telling a still GIF from an animation would mean reading all of it.
  if (text.startsWith('GIF8'))
    return described('gif', [uint16(6), uint16(8)], { lossyToRedraw: true });
  if (text.startsWith('BM') && uint32(14) >= 40 && uint32(14) <= 124)
    return described('bmp', [uint32(18), Math.abs(head.getInt32(22, true))]);
  if (text.startsWith('WEBPVP8 ', 8))
    return described('webp', [uint16(26) & 0x3fff, uint16(28) & 0x3fff]);
  if (text.startsWith('WEBPVP8L', 8))
    return described('webp', [(uint32(21) & 0x3fff) + 1, ((uint32(21) >> 14) & 0x3fff) + 1]);
  if (text.startsWith('WEBPVP8X', 8)) {
    // Its tags come last, so the extended header stands for them.
    return described('webp', [(uint32(23) >>> 8) + 1, (uint32(26) >>> 8) + 1], {
      lossyToRedraw: !!(head.getUint8(20) & 2),
      hasMetadata: true,
    });
  }
}

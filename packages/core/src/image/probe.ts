import { readBytes } from '@upload-zone/common';
import { readJpeg, type JpegInfo } from './jpeg.js';
import { readPngTurn, type PngTurn } from './png.js';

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

const HEAD = 128 * 1024;
/** A WebP's tags come last, so its extended header stands for them. */
const TAGS = /Exif|eXIf|adobe\.(com\/xap|xmp)|VP8X/;

/** Reads a picture's header without decoding it. Resolves with nothing if it is no known picture. */
export async function probe(blob: Blob): Promise<ImageInfo | undefined> {
  const head = await readBytes(blob.slice(0, HEAD));
  try {
    const view = new DataView(head);
    if (view.getUint16(0) !== 0xffd8) return readOthers(view);
    const jpeg = await readJpeg(blob, head);
    if (!jpeg) return;
    const hasMetadata = !!jpeg.exif || TAGS.test(asText(view));
    const [width, height] =
      jpeg.orientation > 4 ? [jpeg.height, jpeg.width] : [jpeg.width, jpeg.height];
    return {
      type: 'image/jpeg',
      width,
      height,
      lossyToRedraw: jpeg.components === 4,
      hasMetadata,
      jpeg,
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** One character for each byte, so that positions in the text are offsets. */
function asText(view: DataView): string {
  return new TextDecoder('latin1').decode(view);
}

function readOthers(view: DataView<ArrayBuffer>): ImageInfo | undefined {
  const text = asText(view);
  const info = (
    type: string,
    width: number,
    height: number,
    lossyToRedraw: boolean,
  ): ImageInfo => ({
    type: `image/${type}`,
    width,
    height,
    lossyToRedraw,
    hasMetadata: TAGS.test(text),
  });
  const uint16 = (at: number): number => view.getUint16(at, true);
  const uint32 = (at: number): number => view.getUint32(at, true);

  if (text.startsWith('PNG', 1)) {
    const animated = text.split('IDAT', 1)[0]!.includes('acTL');
    const pngTurn = readPngTurn(view, text);
    const size: [number, number] = [view.getUint32(16), view.getUint32(20)];
    if (pngTurn && pngTurn.orientation > 4) size.reverse();
    return { ...info('png', ...size, animated || view.getUint8(24) > 8), pngTurn };
  }
  // Telling a still GIF from an animation would mean reading all of it.
  if (text.startsWith('GIF8')) return info('gif', uint16(6), uint16(8), true);
  if (text.startsWith('BM') && uint32(14) >= 40 && uint32(14) <= 124) {
    return info('bmp', uint32(18), Math.abs(view.getInt32(22, true)), false);
  }
  if (text.startsWith('WEBPVP8 ', 8))
    return info('webp', uint16(26) & 0x3fff, uint16(28) & 0x3fff, false);
  if (text.startsWith('WEBPVP8L', 8)) {
    return info('webp', (uint32(21) & 0x3fff) + 1, ((uint32(21) >> 14) & 0x3fff) + 1, false);
  }
  if (text.startsWith('WEBPVP8X', 8)) {
    const animated = !!(view.getUint8(20) & 2);
    return info('webp', (uint32(23) >>> 8) + 1, (uint32(26) >>> 8) + 1, animated);
  }
  const brand = /^.{4}ftyp(avi[fs]|hei[cx]|mif1)/s.exec(text)?.[1];
  if (brand) {
    // Tiles and previews have sizes too. The picture's own is the largest.
    const boxes = text.split('mdat', 1)[0]!;
    const sizes = Array.from(boxes.matchAll(/ispe/g), ({ index }): [number, number] => [
      view.getUint32(index + 8),
      view.getUint32(index + 12),
    ]);
    const [size] = sizes.sort((a, b) => b[0] * b[1] - a[0] * a[1]);
    const turned = boxes.includes('irot') && view.getUint8(boxes.indexOf('irot') + 4) & 1;
    if (turned) size?.reverse();
    return size && info(brand.startsWith('avi') ? 'avif' : 'heic', ...size, brand === 'avis');
  }
}

import type { JpegInfo } from './jpeg.js';
import type { ImageInfo } from './probe.js';

/** A decoded picture takes four bytes a pixel, so this is about 500 MB. */
const MOST_PIXELS = 2 ** 27;
/** Up to this size, any picture is decoded. */
const FEW_PIXELS = 2 ** 24;
/** The best that a one-bit PNG can do. A file that declares more has no such picture in it. */
const MOST_PIXELS_PER_BYTE = 8 * 1032;

/** Throws if decoding would take too much memory. */
export function checkDecodable(
  { size }: Blob,
  { width, height }: ImageInfo,
  limit = MOST_PIXELS,
): void {
  const most = Math.min(limit, Math.max(FEW_PIXELS, size * MOST_PIXELS_PER_BYTE));
  if (width * height > most)
    throw new Error(`A picture of ${width} × ${height} px is too large to decode.`);
}

export interface Decoded {
  image: ImageBitmap | VideoFrame;
  /** Maps the unit square that the image is drawn in to the upright picture. */
  upright: DOMMatrix2DInit;
}

/** For EXIF orientations 1 to 8. */
export const UPRIGHT = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
].map(([a, b, c, d, e, f]) => ({ a, b, c, d, e, f }));

/** `scale` is the share of the picture's size that is needed. */
export async function decode(blob: Blob, info: ImageInfo, scale: number): Promise<Decoded> {
  if (info.jpeg && scale <= 0.5 && typeof ImageDecoder !== 'undefined') {
    const divisor = 2 ** Math.min(3, Math.floor(Math.log2(1 / scale)));
    // Enough for a phone's 200 megapixels. No more, since a progressive JPEG is held whole.
    checkDecodable(blob, info, 2 * MOST_PIXELS);
    const decoded = await decodeScaled(blob, info.jpeg, divisor).catch(() => undefined);
    if (decoded) return decoded;
  }
  checkDecodable(blob, info);
  if (info.pngTurn) {
    // Browsers differ on whether they turn a PNG, so they aren't shown its chunk.
    const { start, end, orientation } = info.pngTurn;
    const image = await createImageBitmap(new Blob([blob.slice(0, start), blob.slice(end)]));
    return { image, upright: UPRIGHT[orientation - 1]! };
  }
  return { image: await createImageBitmap(blob), upright: UPRIGHT[0]! };
}

/** A JPEG can be decoded at a half, a quarter or an eighth, for a fraction of the work. */
async function decodeScaled(blob: Blob, jpeg: JpegInfo, divisor: number): Promise<Decoded> {
  const data = new Uint8Array(await blob.arrayBuffer());
  // Browsers differ on whether this decoder applies the orientation, so it is shown none.
  if (jpeg.exif) data.set(jpeg.exif.bytes, jpeg.exif.at);
  const decoder = new ImageDecoder({
    data,
    type: 'image/jpeg',
    desiredWidth: Math.ceil(jpeg.width / divisor),
    desiredHeight: Math.ceil(jpeg.height / divisor),
    transfer: [data.buffer],
  });
  try {
    return { image: (await decoder.decode()).image, upright: UPRIGHT[jpeg.orientation - 1]! };
  } finally {
    decoder.close();
  }
}

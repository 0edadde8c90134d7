import { createSurface } from './canvas.js';
import { UPRIGHT } from './decode.js';
import type { ImageInfo } from './probe.js';

/**
 * A square from the middle of the preview that a camera has put in a JPEG, if there is one.
 * It may be out of date, so it is only for showing until the picture itself is drawn.
 */
export async function embeddedPreview(
  { jpeg }: ImageInfo,
  size: number,
): Promise<ImageBitmap | undefined> {
  if (!jpeg?.preview) return;
  const image = await createImageBitmap(new Blob([jpeg.preview]));
  try {
    // Some editors turn the preview and leave the picture as it was.
    const turned = (image.width - image.height) * (jpeg.width - jpeg.height) < 0;
    if (turned && jpeg.orientation <= 4) return;
    const [width, height] = turned ? [jpeg.height, jpeg.width] : [jpeg.width, jpeg.height];
    // Black bars fill what the picture's own shape leaves of 160 x 120.
    const side = Math.min(width, height) * Math.min(image.width / width, image.height / height);
    const [left, top] = [(image.width - side) / 2, (image.height - side) / 2];
    const surface = createSurface(size, size);
    surface.scale(size, size);
    const { a, b, c, d, e, f } = UPRIGHT[turned ? 0 : jpeg.orientation - 1]!;
    surface.transform(a!, b!, c!, d!, e!, f!);
    surface.drawImage(image, left, top, side, side, 0, 0, 1, 1);
    return await createImageBitmap(surface.canvas);
  } finally {
    image.close();
  }
}

import { createSurface } from './canvas.js';

let smooth: boolean | undefined;

/** Firefox looks at four pixels however far it scales down, which turns fine lines into stripes. */
function scalesSmoothly(): boolean {
  const [lined, dot] = [createSurface(16, 16), createSurface(1, 1)];
  lined.fillRect(0, 0, 4, 16);
  dot.drawImage(lined.canvas, 0, 0, 1, 1);
  return dot.getImageData(0, 0, 1, 1).data[3]! > 8;
}

/** Where the browser needs it, halves an image until it has at most twice the side of `pixels`. */
export function shrinkFor(image: ImageBitmap | VideoFrame, pixels: number): CanvasImageSource {
  let [width, height] =
    'width' in image ? [image.width, image.height] : [image.displayWidth, image.displayHeight];
  let result: CanvasImageSource = image;
  smooth ??= scalesSmoothly();
  while (!smooth && width * height > 4 * pixels) {
    [width, height] = [Math.ceil(width / 2), Math.ceil(height / 2)];
    const surface = createSurface(width, height);
    surface.drawImage(result, 0, 0, width, height);
    result = surface.canvas;
  }
  return result;
}

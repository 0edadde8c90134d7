export type Surface = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

/** Without it, as in Safari before 16.4 and Firefox before 105, only the page can draw. */
export const hasOffscreenCanvas = (): boolean => typeof OffscreenCanvas !== 'undefined';

export function createSurface(width: number, height: number): Surface {
  const canvas = hasOffscreenCanvas()
    ? new OffscreenCanvas(width, height)
    : Object.assign(globalThis.document.createElement('canvas'), { width, height });
  // In software: the pixels are read straight back, and a GPU would only add two copies.
  const surface = canvas.getContext('2d', { willReadFrequently: true }) as Surface | null;
  if (!surface) throw new Error(`This browser can't draw a picture of ${width} × ${height} px.`);
  surface.imageSmoothingQuality = 'high';
  return surface;
}

/** Browsers that resist fingerprinting blank or perturb what is read from a canvas. */
export function readsBackFaithfully(): boolean {
  const side = 64;
  const surface = createSurface(side, side);
  const written = surface.createImageData(side, side);
  written.data.set(written.data.map((_, at) => (at % 4 === 3 ? 255 : (at * 31) % 251)));
  surface.putImageData(written, 0, 0);
  return surface
    .getImageData(0, 0, side, side)
    .data.every((value, at) => value === written.data[at]);
}

export function hasTransparency(surface: Surface): boolean {
  const { data } = surface.getImageData(0, 0, surface.canvas.width, surface.canvas.height);
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return true;
  return false;
}

/** Resolves with nothing if the browser can't encode it. */
export function toBlob({ canvas }: Surface, type: string, quality: number): Promise<Blob | null> {
  if ('convertToBlob' in canvas) return canvas.convertToBlob({ type, quality }).catch(() => null);
  return new Promise((resolve) => canvas.toBlob(resolve, type, quality));
}

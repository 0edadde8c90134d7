import { hasTransparency, toBlob, type Surface } from './canvas.js';
import { probe, type ImageInfo } from './probe.js';
import { usualType } from './types.js';

/**
 * Encoders fail without a word: they write PNG for a type that they lack, and cut a WebP off at
 * 16,383 px. So what they made is checked, and the picture's usual type or PNG is tried next.
 */
export async function encode(
  surface: Surface,
  source: ImageInfo,
  wanted: string | undefined,
  quality: number,
  unchecked: boolean,
): Promise<Blob> {
  const { canvas } = surface;
  for (const candidate of new Set([wanted ?? usualType(source), usualType(source), 'image/png'])) {
    const type =
      candidate === 'image/jpeg' && !source.jpeg && hasTransparency(surface)
        ? 'image/png'
        : candidate;
    const blob = await toBlob(surface, type, quality);
    if (blob?.type !== type) continue;
    const made = unchecked ? canvas : await probe(blob);
    if (made?.width === canvas.width && made.height === canvas.height) return blob;
  }
  throw new Error(`This browser can't write a picture of ${canvas.width} × ${canvas.height} px.`);
}

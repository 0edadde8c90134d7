import { warnOnce } from '@upload-zone/common';
import { resize } from 'upload-zone/image';
import type { Zone } from '../../zone.js';
import type { CropChoice } from './choices.js';
import {
  canCrop,
  onPixels,
  scaled,
  turned,
  wholeSize,
  type CropRules,
  type Size,
} from './geometry.js';

/** Older iPhones have no larger canvas. */
const SAFE_SIDE = 4096;

/** Cuts the chosen area out, straight at the size that `resize` would give it. Nothing if that is all of it. */
export async function applyCrop(
  blob: File,
  picture: Size,
  { crop: area, rotate }: CropChoice,
  rules: CropRules,
  { uploader, keepMetadata }: Zone,
  signal: AbortSignal,
): Promise<File | undefined> {
  const [crop, full] = onPixels(area, turned(picture, rotate), rules);
  if (!rotate && crop.width === 1 && crop.height === 1) return;
  const { resize: setting, maxFileSize = Infinity } = uploader.options;
  const { size, quality } = typeof setting === 'object' ? setting : { size: setting };
  const longest = Math.max(full.width, full.height);
  // Re-encoding must not take a picture past a limit that it was within.
  const maxBytes = blob.size <= maxFileSize ? maxFileSize : Infinity;

  async function draw(box: Size): Promise<File> {
    const drawn = await resize(blob, {
      ...box,
      fit: 'cover',
      enlarge: true,
      crop,
      rotate,
      // High, unless this is the encoding that `resize` stands for.
      quality: longest > (size || Infinity) && !quality ? undefined : 0.92,
      keepMetadata,
      maxBytes,
      signal,
    });
    if (drawn.size <= maxBytes) return drawn;
    // One factor for both sides, or a free crop would lose an edge.
    const factor = Math.max(
      0.9 * Math.sqrt(maxBytes / drawn.size),
      rules.least.width / box.width,
      rules.least.height / box.height,
    );
    const smaller = wholeSize(scaled(box, factor), box, rules);
    // At its least size, it is left for the size rule to refuse.
    return smaller.width < box.width && smaller.height < box.height ? draw(smaller) : drawn;
  }

  function fitted(side: number): Size {
    const wanted = scaled(full, side / longest);
    // `resize` may ask for less than the least size.
    const least = canCrop(wanted, rules) ? rules.least : { width: 1, height: 1 };
    return wholeSize(wanted, { width: side, height: side }, { ...rules, least });
  }

  const side = Math.min(longest, size || Infinity);
  return draw(fitted(side)).catch(async (error: unknown) => {
    if (side <= SAFE_SIDE || signal.aborted) throw error;
    const smaller = await draw(fitted(SAFE_SIDE));
    warnOnce(
      `This browser can't draw a crop of ${side} px, so it is ${SAFE_SIDE} px. Set resize to choose its size.`,
      'large crop',
    );
    return smaller;
  });
}

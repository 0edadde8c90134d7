// The uploader's `resize` and `imageRules` options, loaded only when one of them is set.

import { dimensions, resize as resizeImage } from './index.js';
import type { ImageRules, ResizeOptions } from '../contract.js';
import { UploadError } from '../errors.js';

export function resize(
  file: File,
  { size, ...options }: ResizeOptions & { signal: AbortSignal },
): Promise<File> {
  return resizeImage(file, { ...options, width: size, height: size });
}

/** A file that is no known picture passes: `accept` is the rule about types. */
export async function checkDimensions(file: File, rules: ImageRules): Promise<void> {
  const size = await dimensions(file);
  if (!size) return;
  const { minWidth = 0, minHeight = 0, maxWidth = Infinity, maxHeight = Infinity } = rules;
  const small = size.width < minWidth || size.height < minHeight;
  if (!small && size.width <= maxWidth && size.height <= maxHeight) return;

  const bounds = small ? [minWidth, minHeight] : [maxWidth, maxHeight];
  const limit = bounds.map((side) => (side && side < Infinity ? side : '…')).join(' × ');
  const actual = `${size.width} × ${size.height}`;
  throw new UploadError(
    small ? 'image-too-small' : 'image-too-large',
    `The picture is ${actual} px; the ${small ? 'minimum' : 'limit'} is ${limit} px.`,
    { details: { size: actual, limit } },
  );
}

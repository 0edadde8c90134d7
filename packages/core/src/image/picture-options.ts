// The uploader's `resize` and `imageRules` options, loaded only when one of them is set.

import { warnOnce } from '@upload-zone/common';
import type { ImageRules, ResizeOptions, ResolvedOptions } from '../contract.js';
import { UploadError } from '../errors.js';
import { resizeOf } from '../intake/rules.js';
import { dimensions, probe, resize, warmUp } from './index.js';
import { stripMetadata } from './strip/strip.js';

void warmUp();

/** Growth below this is never worth keeping a picture larger than was asked. */
const NEGLIGIBLE_BYTES = 64 * 1024;

/** The file as it is to be sent. `others` is the size of the rest of the queue. */
export async function applyResize(
  file: File,
  options: ResolvedOptions,
  others: number,
  signal: AbortSignal,
): Promise<File> {
  const { stripMetadata: strips, ...settings } = resizeOf(options)!;
  if (!strips) return resizeWithin(file, settings, options, others, signal);
  const changes = settings.size || settings.quality || settings.type;
  // One that fits would be left in a format that can't be cleaned.
  if (changes && (await probe(file))?.type === 'image/avif') settings.type ??= 'image/jpeg';
  const result = changes ? await resizeWithin(file, settings, options, others, signal) : file;
  // Last, since resizing may hand back the original.
  return stripMetadata(result);
}

/** The resized picture, or the original where resizing would get it refused or only adds bytes. */
async function resizeWithin(
  file: File,
  { size, ...settings }: ResizeOptions,
  { minFileSize = 0, maxFileSize = Infinity, maxTotalSize = Infinity }: ResolvedOptions,
  others: number,
  signal: AbortSignal,
): Promise<File> {
  const maxBytes = Math.min(maxFileSize, maxTotalSize - others);
  const passes = (blob: Blob): boolean => blob.size >= minFileSize && blob.size <= maxBytes;
  const info = await probe(file, { toEnd: true });
  if (!info) return file;
  // Re-encoding is also how an app removes a location.
  const needed = info.hasMetadata && !settings.keepMetadata;
  const result = await resize(file, {
    ...settings,
    width: size,
    height: size,
    signal,
    maxBytes: passes(file) ? maxBytes : undefined,
  });
  if (result === file || !passes(file)) return result;

  const scaled = Math.max(info.width, info.height) > (size ?? Infinity);
  // Fewer pixels are worth some bytes, but not what smoothing does to a one-bit scan.
  const worthwhile = scaled ? 2 * file.size + NEGLIGIBLE_BYTES : file.size;
  if (passes(result) && (needed || result.type !== info.type || result.size <= worthwhile))
    return result;
  if (scaled || needed || result.type !== info.type) {
    warnOnce(
      `${file.name} goes as it is: resizing took it from ${file.size} to ${result.size} bytes. Let the server take such pictures.`,
      'growth',
    );
  }
  return file;
}

/** A file that is no known picture passes: `accept` is the rule about types. */
export async function checkDimensions(file: File, rules: ImageRules): Promise<void> {
  const size = await dimensions(file);
  if (!size) return;
  const { minWidth = 0, minHeight = 0, maxWidth = Infinity, maxHeight = Infinity } = rules;
  const small = size.width < minWidth || size.height < minHeight;
  if (!small && size.width <= maxWidth && size.height <= maxHeight) return;

  const bounds = small ? [minWidth, minHeight] : [maxWidth, maxHeight];
  const [wide, high] = bounds.map((side) => side < Infinity && side);
  const limit = `${wide || '…'} × ${high || '…'}`;
  const inWords = wide && high ? `${limit} px` : wide ? `${wide} px wide` : `${high} px high`;
  const actual = `${size.width} × ${size.height}`;
  throw new UploadError(
    small ? 'image-too-small' : 'image-too-large',
    `The picture is ${actual} px; the ${small ? 'minimum' : 'limit'} is ${inWords}.`,
    { details: { size: actual, limit } },
  );
}

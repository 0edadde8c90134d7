import { accepts } from '@upload-zone/common';
import type { ResizeOptions, ResolvedOptions } from '../contract.js';
import { UploadError, type UploadErrorCode } from '../errors.js';
import type { UploadFile } from '../file.js';
import type { Services } from '../services.js';
import { formatSize } from './format-size.js';

export function checkType(file: UploadFile, { accept }: ResolvedOptions): void {
  if (!accept || accepts(accept, file)) return;
  throw new UploadError('file-type', `This type of file isn't allowed. Allowed: ${accept}.`, {
    details: { accept },
  });
}

export function checkCount(others: number, limit = Infinity): void {
  if (others < limit) return;
  const message = `No more than ${limit} ${limit === 1 ? 'file' : 'files'} can be added.`;
  throw new UploadError('too-many-files', message, { details: { count: limit } });
}

/** `others` is the size of the rest of the queue. */
export function checkSize(size: number, others: number, options: ResolvedOptions): void {
  const { minFileSize = 0, maxFileSize = Infinity, maxTotalSize = Infinity } = options;
  if (size > maxFileSize) refuse('file-too-large', 'The file is', size, 'limit', maxFileSize);
  if (size < minFileSize) refuse('file-too-small', 'The file is', size, 'minimum', minFileSize);
  if (others + size > maxTotalSize) {
    refuse('total-too-large', 'The files would total', others + size, 'limit', maxTotalSize);
  }
}

function refuse(
  code: UploadErrorCode,
  lead: string,
  size: number,
  bound: string,
  limit: number,
): never {
  const message = `${lead} ${formatSize(size, { beside: limit })}; the ${bound} is ${formatSize(limit, { beside: size })}.`;
  throw new UploadError(code, message, { details: { size, limit } });
}

/** The `resize` option in its long form. */
export function resizeOf({ resize }: ResolvedOptions): ResizeOptions | undefined {
  return typeof resize === 'object' ? resize : resize ? { size: resize } : undefined;
}

export function willResize(
  file: { name: string; type: string },
  { resize }: ResolvedOptions,
): boolean {
  // A picture may lack both type and extension, and its location must go all the same.
  return !!resize && ((resize as ResizeOptions).stripMetadata || accepts('image/*', file));
}

/** Whether the bytes sent may differ from those picked. The size rules then wait for them. */
export function mayChange({ hooks, options }: Services, file: UploadFile): boolean {
  return hooks.has('transform') || willResize(file, options);
}

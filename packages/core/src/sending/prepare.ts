import { classOf, isBlob, throwIfAborted } from '@upload-zone/common';
import type { ResizeOptions } from '../contract.js';
import { loadPictureOptions } from '../image/load.js';
import { checkSize, resizeOf, willResize } from '../intake/rules.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { endSession } from './end-session.js';

/** Whether the settings now remove private data that those before let through. */
export function isStricter(
  now: ResizeOptions | undefined,
  before: ResizeOptions | undefined,
): boolean {
  if (!now || before?.stripMetadata) return false;
  return !!now.stripMetadata || (!now.keepMetadata && !!before?.keepMetadata);
}

/**
 * Whether a file's bytes were made with other settings than today's. Once sending has begun, only
 * privacy is a reason to begin again.
 */
export function isOutdated({ options }: Services, file: TrackedFile): boolean {
  const { resizedWith, sending, loaded } = file;
  const now = willResize(file.source, options) ? resizeOf(options) : undefined;
  if (sending.step === 'after-send-file') return false;
  if (sending.session || loaded) return isStricter(now, resizedWith);
  return JSON.stringify(now) !== JSON.stringify(resizedWith);
}

/** Transforms the file, then checks the size of what will be sent. */
export async function prepare(
  services: Services,
  file: TrackedFile,
  signal: AbortSignal,
): Promise<void> {
  const { hooks, queue } = services;
  const context = { file, signal, blob: file.source };
  if (!file.transformed && file.content !== 'final') {
    await hooks.run('transform', context, (result) => {
      if (classOf(result) === 'File') context.blob = result as File;
      else if (isBlob(result))
        context.blob = new File([result], context.blob.name, { type: result.type });
    });
  }
  file.transformed ??= context.blob;
  const { options } = services;
  const resizedWith = willResize(file.source, options) ? resizeOf(options) : undefined;
  const others = (): number => queue.bytesWithout([file, ...file.replaces]);
  let blob = file.transformed;
  if (resizedWith) {
    const { applyResize } = await loadPictureOptions();
    blob = await applyResize(blob, options, others(), signal);
  }
  throwIfAborted(signal);
  checkSize(blob.size, others(), options);
  if (blob !== file.blob) {
    // What the server has of the other bytes is of no use.
    endSession(services, file, 'cancelled');
    queue.update(file, { blob, size: blob.size, loaded: 0 });
  }
  queue.update(file, { resizedWith, content: 'final' });
}

import { classOf, isBlob, throwIfAborted } from '@upload-zone/common';
import { loadPictureOptions } from '../image/load.js';
import { checkSize, willResize } from '../intake/rules.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';

/** Transforms the file, then checks the size of what will be sent. */
export async function prepare(
  services: Services,
  file: TrackedFile,
  signal: AbortSignal,
): Promise<void> {
  const { hooks, queue, options } = services;
  const context = { file, signal, blob: file.source };
  await hooks.run('transform', context, (result) => {
    if (classOf(result) === 'File') context.blob = result as File;
    else if (isBlob(result))
      context.blob = new File([result], context.blob.name, { type: result.type });
  });
  let { blob } = context;
  const others = (): number => queue.bytesWithout([file, ...file.replaces]);
  if (willResize(file, options)) {
    const { applyResize } = await loadPictureOptions();
    blob = await applyResize(blob, options, others(), signal);
  }
  throwIfAborted(signal);
  checkSize(blob.size, others(), options);
  queue.update(file, { blob, size: blob.size, content: 'final' });
}

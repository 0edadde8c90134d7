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
    if (result instanceof File) context.blob = result;
    else if (result instanceof Blob)
      context.blob = new File([result], context.blob.name, { type: result.type });
  });
  let { blob } = context;
  if (willResize(file, options)) {
    const settings = typeof options.resize === 'object' ? options.resize : { size: options.resize };
    const { resize } = await loadPictureOptions();
    blob = await resize(blob, { ...settings, signal });
  }
  signal.throwIfAborted();
  checkSize(blob.size, queue.bytes - (file.provisional ? 0 : file.size), options);
  queue.update(file, { blob, size: blob.size, prepared: true, provisional: false });
}

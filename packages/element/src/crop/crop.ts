import type { HookContexts } from 'upload-zone/core';
import { resize, thumbnail } from 'upload-zone/image';
import type { UploadZone } from '../zone/upload-zone.js';

/** Enough for a dialog on a dense screen. */
const PREVIEW_SIZE = 1280;

let turn: Promise<unknown> = Promise.resolve();

function parseRatio(text: string): number | undefined {
  if (!text) return;
  const [width = NaN, height = 1] = text.split(/[/:]/).map(Number);
  if (width / height > 0 && width / height < Infinity) return width / height;
  throw new TypeError(`crop must be empty or a ratio such as "16/9", not "${text}".`);
}

/** The `transform` hook behind the `crop` attribute. A file that can't be shown goes as it is. */
export async function cropPicture(
  zone: UploadZone,
  { file, blob, signal }: HookContexts['transform'],
): Promise<File | undefined> {
  const ratio = parseRatio(String(zone.crop ?? ''));
  const preview = await thumbnail(blob, {
    width: PREVIEW_SIZE,
    height: PREVIEW_SIZE,
    type: 'image/jpeg',
    signal,
  }).catch(() => undefined);
  if (!preview) return;

  const { askForCrop } = await import('./crop-dialog.js');
  const ask = (): ReturnType<typeof askForCrop> => askForCrop(zone, preview, ratio, signal);
  // One dialog at a time.
  const choice = await (turn = turn.then(ask, ask));
  signal.throwIfAborted();
  if (!choice) return void zone.uploader.remove(file);
  const { crop, rotate } = choice;
  if (!rotate && crop.width > 0.999 && crop.height > 0.999) return;
  return resize(blob, { crop, rotate, quality: 0.92, keepMetadata: zone.keepMetadata, signal });
}

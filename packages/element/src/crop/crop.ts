import type { HookContexts, Uploader } from 'upload-zone/core';
import { onDemand } from '../../../common/src/on-demand.js';
import { oneAtATime } from '../../../common/src/one-at-a-time.js';
import { warnOnce } from '../../../common/src/warn.js';
import { loadImage } from '../thumbnail/load-image.js';
import type { DialogHost } from './crop-dialog.js';

interface CropHost extends DialogHost {
  readonly uploader: Uploader;
  readonly crop?: string;
  readonly keepMetadata?: boolean;
}

/** Enough for a dialog on a dense screen. */
const PREVIEW_SIZE = 1280;

// Apart from this file, because Cropper.js registers elements, and only a picture needs it.
const loadDialog = onDemand('the crop dialog', () => import('./crop-dialog.js'));
/** One dialog at a time. */
const inTurn = oneAtATime();

function parseRatio(text: string): number | undefined {
  if (!text) return;
  const [width = NaN, height = 1] = text.split(/[/:]/).map(Number);
  if (width / height > 0 && width / height < Infinity) return width / height;
  throw new TypeError(`crop must be empty or a ratio such as "16/9", not "${text}".`);
}

/** The `transform` hook behind the `crop` attribute. A file that can't be shown goes as it is. */
export async function cropPicture(
  zone: CropHost,
  { file, blob, signal }: HookContexts['transform'],
): Promise<File | undefined> {
  const ratio = parseRatio(String(zone.crop ?? ''));
  const { resize, thumbnail } = await loadImage();
  const preview = await thumbnail(blob, {
    width: PREVIEW_SIZE,
    height: PREVIEW_SIZE,
    type: 'image/jpeg',
    signal,
  }).catch(() => undefined);
  if (!preview) {
    if (blob.type.startsWith('image/') && !signal.aborted) {
      warnOnce(
        `This browser can't show ${blob.name}, so it goes uncropped. To refuse such pictures, narrow accept.`,
        'uncropped',
      );
    }
    return;
  }

  const { askForCrop } = await loadDialog();
  const choice = await inTurn(() => askForCrop(zone, preview, ratio, signal));
  signal.throwIfAborted();
  if (!choice) return void zone.uploader.remove(file);
  const { crop, rotate } = choice;
  if (!rotate && crop.width > 0.999 && crop.height > 0.999) return;
  const { maxFileSize = Infinity } = zone.uploader.options;
  // Re-encoding must not take a picture past a limit that it was within.
  const maxBytes = blob.size <= maxFileSize ? maxFileSize : undefined;
  return resize(blob, {
    crop,
    rotate,
    quality: 0.92,
    keepMetadata: zone.keepMetadata,
    maxBytes,
    signal,
  });
}

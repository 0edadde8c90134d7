import type { UploadFile, Uploader } from 'upload-zone/core';
import { errorText } from './error-text.js';
import { pace } from './pace.js';
import type { Translator } from './translator.js';

type Context = { text: Translator; uploader: Uploader };

const WAITS = { retry: 'retrying', offline: 'offline', server: 'serverAway' } as const;

/** A file's state and figures, as its row shows them. */
export function statusOf(file: UploadFile, { text, uploader }: Context): string[] {
  const size = text.size(file.size);
  const progress = (): string => text.say('progress', { loaded: text.size(file.loaded), size });
  switch (file.status) {
    case 'error':
      return [errorText(text, file.error!)];
    case 'uploading':
      if (file.waiting) return [text.say(WAITS[file.waiting])];
      return file.loaded < file.size
        ? [progress(), ...pace(text, file)]
        : [size, text.say('finishing')];
    case 'paused':
      return [text.say('paused'), progress()];
    case 'done':
      if (file.existing) return file.size ? [size] : [];
      return [text.say(file.instant ? 'instant' : 'done'), size];
    case 'queued':
      return uploader.busy ? [text.say('queued'), size] : [size];
    default:
      return [text.say(file.status), size];
  }
}

/** The same for screen readers, without the figures that keep changing: they would read each change. */
export function steadyStatusOf(file: UploadFile, context: Context): string {
  if (file.status === 'uploading' && !file.waiting) return context.text.say('uploading');
  return statusOf(file, context).join(', ');
}

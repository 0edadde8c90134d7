import {
  identityOf,
  oneAtATime,
  scoped,
  throwIfAborted,
  untilAborted,
  warnOnce,
} from '@upload-zone/common';
import { UploadError, type HookContexts, type UploadFile } from 'upload-zone/core';
import { dimensions, thumbnail } from 'upload-zone/image';
import { anchorOf, untilShown } from '../../ui/dialog/dialog.js';
import type { Zone } from '../../zone.js';
import { applyCrop } from './apply-crop.js';
import { choiceFor, noteChoice, type CropChoice } from './choices.js';
import { askForCrop } from './crop-dialog.js';
import type { CropTask } from './cropper.js';
import { canCrop, smallest, turned, type CropRules, type Size } from './geometry.js';

/** Enough for a dialog on a dense screen. */
const PREVIEW_SIZE = 1280;

/** One dialog at a time. */
const inTurn = oneAtATime();

/** By picture, until the user has answered. A zone that leaves the page asks anew when it is back. */
const unanswered = new WeakMap<File, CropTask>();

function parseRatio(text: string): number | undefined {
  if (!text) return;
  const [width = NaN, height = 1] = text.split(/[/:]/).map(Number);
  if (width / height > 0 && width / height < Infinity) return width / height;
  throw new TypeError(`crop must be empty or a ratio such as "16/9", not "${text}".`);
}

function rulesOf({ crop, uploader }: Zone): CropRules {
  const { minWidth, minHeight } = uploader.options.imageRules ?? {};
  return {
    ratio: parseRatio(String(crop ?? '')),
    least: { width: minWidth || 1, height: minHeight || 1 },
  };
}

function checkCroppable(picture: Size, rules: CropRules): void {
  if (canCrop(picture, rules) || canCrop(turned(picture, 90), rules)) return;
  const [size, limit] = [picture, smallest(rules)].map(
    ({ width, height }) => `${Math.round(width)} × ${Math.round(height)}`,
  ) as [string, string];
  throw new UploadError(
    'image-too-small',
    `The picture is ${size} px; the minimum is ${limit} px.`,
    {
      details: { size, limit },
    },
  );
}

/** Resolves with nothing if the picture can't be shown, and with `null` if the user cancels. */
async function choose(
  zone: Zone,
  blob: File,
  signal: AbortSignal,
): Promise<CropChoice | null | undefined> {
  const rules = rulesOf(zone);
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

  const picture = (await dimensions(blob))!;
  checkCroppable(picture, rules);
  if (zone.isConnected && !anchorOf(zone))
    warnOnce('The crop dialog waits until the zone, or one of its parts, can be seen.');
  // Only the user cancels. A dialog that the page has interrupted opens again when it can.
  const task: CropTask = Object.assign(unanswered.get(blob) ?? {}, { preview, picture, rules });
  unanswered.set(blob, task);
  for (;;) {
    await untilShown(zone, signal);
    const choice = await inTurn(() => askForCrop(zone, task, signal));
    throwIfAborted(signal);
    if (choice === undefined) continue;
    unanswered.delete(blob);
    return choice;
  }
}

/** Asks for another crop of the original, and puts the result in the row's place. */
export async function cropAgain(zone: Zone, file: UploadFile, stopped: AbortSignal): Promise<void> {
  const { uploader } = zone;
  const asking = new AbortController();
  const giveUp = (): void => asking.abort();
  const unsubscribe = uploader.on('remove', (gone) => gone.file === file && giveUp());
  stopped.addEventListener('abort', giveUp, { signal: asking.signal });
  const choice = await choose(zone, file.source, asking.signal)
    .catch((error: unknown) => {
      if (!asking.signal.aborted) throw error;
    })
    .finally(() => {
      unsubscribe();
      giveUp();
    });
  const index = uploader.files.indexOf(file);
  if (!choice || index < 0) return;
  const { source, meta } = file;
  noteChoice(file, choice);
  uploader.removeFor('replaced', file);
  const [added] = await uploader.add({
    file: source,
    meta,
    path: identityOf(file).path,
  });
  if (added) uploader.move(added, index);
}

/** The `transform` hook behind the `crop` attribute. A file that can't be shown goes as it is. */
export async function cropPicture(
  zone: Zone,
  { file, blob, signal }: HookContexts['transform'],
  /** Aborts when `crop` is turned off. The picture then goes on as it is. */
  stopped: AbortSignal,
): Promise<File | undefined> {
  const ask = (): Promise<CropChoice | null | undefined> =>
    scoped(signal, (either) => untilAborted(stopped, () => choose(zone, blob, either))).catch(
      (error: unknown) => {
        if (!stopped.aborted) throw error;
        return undefined;
      },
    );
  const choice = choiceFor(file) ?? (await ask());
  throwIfAborted(signal);
  if (choice === null) zone.uploader.removeFor('user', file);
  if (!choice) return;
  noteChoice(file, choice);
  const picture = await dimensions(blob);
  if (picture) return applyCrop(blob, picture, choice, rulesOf(zone), zone, signal);
}

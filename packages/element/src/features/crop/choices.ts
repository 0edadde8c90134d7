import type { UploadFile } from 'upload-zone/core';
import type { CropArea } from 'upload-zone/image';

export interface CropChoice {
  crop: CropArea;
  rotate: number;
}

type Picked = { source: Blob; meta: UploadFile['meta'] };

/** By `meta`, which a file that is added again brings along, and a new pick doesn't. */
const choices = new WeakMap<object, CropChoice & { source: Blob }>();

export function choiceFor({ meta, source }: Picked): CropChoice | undefined {
  const known = choices.get(meta);
  // An app may give many files one `meta`.
  return known?.source === source ? { crop: known.crop, rotate: known.rotate } : undefined;
}

export function noteChoice({ meta, source }: Picked, choice: CropChoice): void {
  choices.set(meta, { ...choice, source });
}

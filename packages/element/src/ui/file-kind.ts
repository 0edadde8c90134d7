import type { UploadFile } from 'upload-zone/core';

const KINDS = {
  image: /^image\/|\.(jpe?g|png|gif|webp|avif|hei[cf]|bmp|svg)$/i,
  video: /^video\/|\.(mp4|mov|mkv|webm)$/i,
  audio: /^audio\/|\.(mp3|m4a|wav|flac|ogg)$/i,
  archive: /\.(zip|rar|7z|gz|tgz|tar|xz|iso|dmg)$/i,
  pdf: /^application\/pdf|\.pdf$/i,
  sheet: /\.(xlsx?|ods|csv|tsv|numbers)$/i,
  slides: /\.(pptx?|odp|key)$/i,
  text: /^text\/|\.(docx?|odt|rtf|pages|txt|md)$/i,
};

export type Kind = keyof typeof KINDS | 'file';

/** By type or, since that is often missing, by extension. */
export function kindOf({ type, name }: UploadFile): Kind {
  const kinds = Object.keys(KINDS) as (keyof typeof KINDS)[];
  return kinds.find((kind) => KINDS[kind].test(`${type} ${name}`)) ?? 'file';
}

/** Whether there is anything to show in a large view. */
export function isViewable(file: UploadFile): boolean {
  const { existing } = file;
  return (
    !!existing?.preview ||
    (['image', 'video'].includes(kindOf(file)) && (!existing || !!existing.url))
  );
}

export function isSvg({ type, name }: File): boolean {
  return /^image\/svg|\.svg$/i.test(`${type} ${name}`);
}

import type { UploadFile } from 'upload-zone/core';
import type { FileIconName } from '../queue-ui/file-icons.js';

const KINDS: [FileIconName, RegExp][] = [
  ['image', /^image\/|\.(jpe?g|png|gif|webp|avif|hei[cf]|bmp)$/i],
  ['video', /^video\/|\.(mp4|mov|mkv|webm)$/i],
  ['audio', /^audio\//],
  ['archive', /\.(zip|rar|7z|gz|tgz|tar|xz|iso|dmg)$/i],
  ['text', /^text\/|\.(pdf|docx?|xlsx?|pptx?|od[tsp]|txt|md|csv)$/i],
];

/** By type or, since that is often missing, by extension. */
export function kindOf({ type, name }: UploadFile): FileIconName {
  return KINDS.find(([, pattern]) => pattern.test(`${type} ${name}`))?.[0] ?? 'file';
}

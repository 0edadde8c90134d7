import type { UploadZone } from '../zone/upload-zone.js';

/** The rules in a line, so that people know them before they pick. */
export function hintFor({ uploader, text }: UploadZone): string {
  const { accept = '', maxFileSize, maxFiles, multiple } = uploader.options;
  return [
    text.types(accept),
    maxFileSize && text.say('hintSize', { size: text.size(maxFileSize) }),
    multiple && maxFiles && text.say('hintCount', { count: maxFiles }),
  ]
    .filter(Boolean)
    .join(' · ');
}

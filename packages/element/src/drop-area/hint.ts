import type { UploadZone } from '../zone/upload-zone.js';

const KINDS = { image: 'images', video: 'videos', audio: 'audio' } as const;

/** The rules in a line, so that people know them before they pick. */
export function hintFor({ uploader, text }: UploadZone): string {
  const { accept = '', maxFileSize, maxFiles, multiple } = uploader.options;
  const types = (accept.match(/[^\s,]+/g) ?? []).map((rule) => {
    const kind = rule.endsWith('/*') && KINDS[rule.slice(0, -2) as keyof typeof KINDS];
    return kind
      ? text.say(kind)
      : rule
          .replace(/\/\*|\+.*/, '')
          .replace(/.*[./]/, '')
          .toUpperCase();
  });
  return [
    [...new Set(types)].join(', '),
    maxFileSize && text.say('hintSize', { size: text.size(maxFileSize) }),
    multiple && maxFiles && text.say('hintCount', { count: maxFiles }),
  ]
    .filter(Boolean)
    .join(' · ');
}

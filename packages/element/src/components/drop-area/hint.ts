import type { ResolvedOptions } from 'upload-zone/core';
import type { Translator } from '../../text/translator.js';

/** The rules in a line, so that people know them before they pick. */
export function hintFor(options: ResolvedOptions, text: Translator): string {
  const { accept = '', maxFileSize, maxFiles, multiple } = options;
  return [
    text.types(accept),
    maxFileSize && text.say('hintSize', { size: text.size(maxFileSize) }),
    multiple && maxFiles && text.say('hintCount', { count: maxFiles }),
  ]
    .filter(Boolean)
    .join(' · ');
}

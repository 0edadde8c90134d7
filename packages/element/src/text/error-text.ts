import type { UploadError } from 'upload-zone/core';
import type { Translator } from './translator.js';

/** An error in the zone's language. */
export function errorText(
  text: Translator,
  { code, message, unconfirmed, details = {} }: UploadError,
): string {
  const key = `error.${unconfirmed ? 'unconfirmed' : code}` as const;
  // A reason is the server's or the app's own wording, and says more than ours would.
  const own = text.wording(key, !details.reason);
  const accept = text.types(String(details.accept ?? ''));
  if (!own) return accept ? message.replace(String(details.accept), () => accept) : message;
  const { size, limit, status = '' } = details;
  const sizes = typeof size === 'number' &&
    typeof limit === 'number' && {
      size: text.size(size, limit),
      limit: text.size(limit, size),
    };
  return text.fill(own, { ...details, ...sizes, accept, status: String(status) });
}

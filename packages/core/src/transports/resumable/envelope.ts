import { UploadError } from '../../errors.js';
import { md5Text } from '../../hash/spark.js';
import type { Reply } from '../../http/request.js';
import { serverCode } from '../description.js';

/** Every request of the protocol: JSON, its checksum, and any bytes. */
export function envelope(meta: object, ...parts: Blob[]): FormData {
  const text = JSON.stringify(meta);
  const form = new FormData();
  form.append('meta', text);
  form.append('check', md5Text(text));
  for (const part of parts) form.append('file', part, 'bytes');
  return form;
}

/** We build only well-formed requests, so one that arrives otherwise was damaged on the way. */
export async function resendIfDamaged(reply: Promise<Reply>): Promise<Reply> {
  try {
    return await reply;
  } catch (error) {
    const code = serverCode(error);
    if (error instanceof UploadError && (code === 'damaged' || code === 'malformed')) {
      error.retryable = true;
    }
    throw error;
  }
}

import type { ControlRequest } from '../../contract.js';
import type { UploadError } from '../../errors.js';
import type { Reply } from '../../http/request.js';
import { badReply } from '../description.js';

export const PROTOCOL = 'tus';
export const VERSION = { 'Tus-Resumable': '1.0.0' };
export const LOCKED = 423;

export const head = (url: string): ControlRequest => ({ url, method: 'HEAD', headers: VERSION });

export function offsetIn(reply: Reply): number {
  const offset = reply.headers['upload-offset'] ?? '';
  if (!/^\d+$/.test(offset)) throw badReply(reply, PROTOCOL);
  return Number(offset);
}

/** The server still holds the upload for a request that broke off. */
export function retryIfLocked(reply: Promise<Reply>): Promise<Reply> {
  return reply.catch((error: UploadError) => {
    if (error.status === LOCKED) error.retryable = true;
    throw error;
  });
}

/** An empty text gives a key with no value, which some services read as a switch. */
export function encodeMetadata(values: Record<string, unknown>): string {
  return Object.entries(values)
    .filter(([, value]) => value != null)
    .map(([key, value]) => {
      if (!/^[!-+\--~]+$/.test(key)) {
        throw new TypeError(
          `tus needs field names in ASCII, without spaces or commas, not "${key}".`,
        );
      }
      const text = typeof value === 'string' ? value : JSON.stringify(value);
      const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
      return `${key} ${btoa(bytes.join(''))}`.trim();
    })
    .join(',');
}

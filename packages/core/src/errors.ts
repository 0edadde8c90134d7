import { asRecord } from '@upload-zone/common';

export type UploadErrorCode =
  | 'file-type'
  | 'file-too-large'
  | 'file-too-small'
  | 'too-many-files'
  | 'total-too-large'
  | 'duplicate'
  | 'image-too-small'
  | 'image-too-large'
  | 'not-cleaned'
  | 'invalid'
  | 'folder'
  | 'empty-folder'
  | 'file-unreadable'
  | 'link-blocked'
  | 'link-refused'
  | 'link-broken'
  | 'link-not-file'
  | 'no-endpoint'
  | 'network'
  | 'timeout'
  | 'http'
  | 'redirected'
  | 'refused'
  | 'bad-reply'
  | 'integrity'
  | 'etag-hidden'
  | 'failed';

export interface UploadErrorInit {
  status?: number;
  statusText?: string;
  headers?: Record<string, string>;
  body?: unknown;
  retryable?: boolean;
  retryAfter?: number;
  unconfirmed?: boolean;
  details?: Record<string, string | number>;
  cause?: unknown;
}

export class UploadError extends Error {
  override readonly name = 'UploadError';
  /** Stable, unlike `message`, which is for people. */
  declare readonly code: UploadErrorCode;
  /** The HTTP status, if the server answered. */
  declare readonly status?: number;
  declare readonly statusText?: string;
  /** The reply's headers, with names in lower case. */
  declare readonly headers?: Record<string, string>;
  /** The reply's body: parsed if it is JSON, else text. */
  declare readonly body?: unknown;
  /** Whether sending the same again may work. */
  declare retryable?: boolean;
  /** Milliseconds that the server asked us to wait. */
  declare readonly retryAfter?: number;
  /** The server may have acted on the request, so sending it again could store a file twice. */
  declare readonly unconfirmed?: boolean;
  /** The values behind the message, for translations. */
  declare readonly details?: Record<string, string | number>;

  constructor(code: UploadErrorCode, message: string, init: UploadErrorInit = {}) {
    super(message);
    Object.assign(this, init, { code });
  }
}

/** Gives whatever a hook, an option or the browser threw a stable code. */
export function toUploadError(thrown: unknown, code: UploadErrorCode = 'failed'): UploadError {
  if (thrown instanceof UploadError) return thrown;
  const { name, message } = asRecord(thrown);
  if (name === 'NotReadableError' || name === 'NotFoundError') return unreadable(thrown);
  const words = message ?? thrown;
  const reason = words && typeof words === 'string' ? words : 'The upload failed.';
  return new UploadError(code, reason, { cause: thrown, details: { reason } });
}

export function unreadable(cause?: unknown): UploadError {
  return new UploadError(
    'file-unreadable',
    'The file was changed, moved or deleted. Pick it again.',
    { cause },
  );
}

export function notWhole(body?: unknown): UploadError {
  return new UploadError('integrity', 'The server did not receive the file whole.', { body });
}

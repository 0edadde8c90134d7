import { asRecord, isRecord } from '@upload-zone/common';

const STATUSES = {
  malformed: 400,
  damaged: 400,
  'bad-request': 400,
  'no-file': 400,
  unauthorized: 401,
  'origin-not-allowed': 403,
  refused: 403,
  'not-found': 404,
  'no-such-upload': 404,
  'method-not-allowed': 405,
  idle: 408,
  conflict: 409,
  'digest-mismatch': 409,
  'owner-changed': 409,
  'file-too-large': 413,
  'request-too-large': 413,
  'too-many-files': 413,
  'too-many-fields': 413,
  'field-too-large': 413,
  'headers-too-large': 413,
  'not-multipart': 415,
  'bad-range': 416,
  'too-many-uploads': 429,
  internal: 500,
  unreadable: 500,
  'store-unavailable': 503,
  'directory-locked': 503,
  closing: 503,
  busy: 503,
  'disk-full': 507,
};

export type ErrorCode = keyof typeof STATUSES;

/** Receivers of one process share their storage, though a hot reload gives each its own classes. */
const BRAND = Symbol.for('upload-zone ReceiverError');
/** The most of a message that the uploader shows. */
const LONGEST_MESSAGE = 200;

export class ReceiverError extends Error {
  readonly [BRAND] = true;
  readonly code: ErrorCode;
  status: number;
  /** Though not a 5xx, it is the server's to mend, so `onError` hears of it. */
  declare needsOperator?: boolean;

  constructor(code: ErrorCode, message: string, cause?: unknown) {
    super(message, { cause });
    this.code = code;
    this.status = STATUSES[code];
  }

  toJSON(): { error: { code: string; message: string } } {
    return { error: { code: this.code, message: this.message } };
  }
}

/** Decides what a client is told. The details of an unexpected error stay on the server. */
export function toReceiverError(
  thrown: unknown,
  otherwise = new ReceiverError('internal', 'The server failed to handle the request.', thrown),
): ReceiverError {
  if (isRecord(thrown) && BRAND in thrown) return thrown as unknown as ReceiverError;
  const { code, status, message } = asRecord(thrown);
  if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(String(code))) {
    return new ReceiverError('disk-full', 'The server has no room for the file.', thrown);
  }
  // The convention of Express apps, for a refusal from `authorize` or `onStored`.
  if (Number(status) >= 400 && Number(status) < 500) {
    return refused({ status: Number(status), message: String(message) });
  }
  return otherwise;
}

export function refused({ status, message }: { status: number; message: string }): ReceiverError {
  const shown =
    message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
  // Copied, since a slice of a string keeps all of it in memory.
  return Object.assign(new ReceiverError('refused', Buffer.from(shown).toString()), { status });
}

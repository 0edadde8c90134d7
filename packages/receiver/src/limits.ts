import { ReceiverError } from './errors.js';

/** Sizes are in bytes and times in milliseconds. */
export interface Limits {
  maxFileSize: number;
  maxRequestSize: number;
  /** In one request. */
  maxFiles: number;
  maxFields: number;
  /** One field. All fields of a request together may be 16 times this. */
  maxFieldSize: number;
  /** The headers of one part. */
  maxHeaderSize: number;
  /** Unfinished uploads of one owner, and their declared sizes in all. */
  maxOpenUploads: number;
  maxOpenBytes: number;
  /** Silence in the middle of a request. */
  idleTimeout: number;
  /** How long an unfinished upload is kept after its last chunk. */
  uploadExpiry: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxFileSize: 100e9,
  maxRequestSize: 101e9,
  maxFiles: 1000,
  maxFields: 2000,
  maxFieldSize: 2 ** 20,
  maxHeaderSize: 16 * 1024,
  maxOpenUploads: 1000,
  maxOpenBytes: 1e12,
  idleTimeout: 120_000,
  uploadExpiry: 7 * 24 * 3600 * 1000,
};

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (!(name in limits)) throw new TypeError(`There is no limit named "${name}".`);
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`limits.${name} must be a number, 0 or more, not "${value}".`);
    }
    limits[name as keyof Limits] = value;
  }
  // Raising the file limit alone should be enough.
  if (given.maxRequestSize === undefined) {
    limits.maxRequestSize = Math.max(limits.maxRequestSize, limits.maxFileSize + 1e9);
  }
  return limits;
}

export function fileTooLarge(limit: number): ReceiverError {
  const message = `The file is over the server's limit of ${limit.toLocaleString('en')} bytes.`;
  return new ReceiverError('file-too-large', message);
}

export function fieldTooLarge(limit: number): ReceiverError {
  return new ReceiverError(
    'field-too-large',
    `A field may be ${limit} bytes, and all together 16 times that.`,
  );
}

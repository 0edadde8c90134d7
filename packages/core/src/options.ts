import type { UploadError } from './errors.js';
import type { UploadFile } from './file.js';
import type { Fields } from './http/form-data.js';
import type { Reply } from './http/request.js';
import { parseSize, type Size } from './intake/format-size.js';
import type { Transport } from './contract.js';

export type Protocol = 'multipart' | 'resumable' | 'tus' | 's3';

type Awaitable<T> = T | Promise<T>;
type PerFile<T> = T | ((file: UploadFile) => Awaitable<T>);

export interface ResizeOptions {
  /** Longest side, in pixels. */
  size?: number;
  /** 0 to 1. Default 0.85. */
  quality?: number;
  /** Default: the picture's own type. */
  type?: 'image/jpeg' | 'image/png' | 'image/webp';
  /** Keep a JPEG's EXIF data, location included. */
  keepMetadata?: boolean;
}

/** In pixels, of the upright picture as picked. */
export interface ImageRules {
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number;
  maxHeight?: number;
}

export interface UploaderOptions {
  endpoint?: string;
  /** A built-in wire format, or your own. Default `multipart`. */
  protocol?: Protocol | Transport;
  /** For `multipart`. Default `POST`. */
  method?: 'POST' | 'PUT';
  /** For `multipart`. Default `file`. */
  fieldName?: string;
  /** Resolved for each attempt, so a fresh token is always used. */
  headers?: PerFile<Record<string, string>>;
  fields?: PerFile<Fields>;
  /** Send cookies to another origin. */
  withCredentials?: boolean;
  chunkSize?: Size;
  /** Requests at once, over all files. Default 3. */
  concurrency?: number;
  /** Small files per request. Default 1, and 50 for `resumable`. */
  batchSize?: number;
  /** Wait for `start()`. Default true. */
  manual?: boolean;
  /** When false, a new file replaces the old. Default true. */
  multiple?: boolean;
  /** Types and extensions, as for `<input accept>`. */
  accept?: string;
  maxFiles?: number;
  minFileSize?: Size;
  maxFileSize?: Size;
  maxTotalSize?: Size;
  allowDuplicates?: boolean;
  imageRules?: ImageRules;
  /** The app's own rule: return a message or false, or throw, to refuse the file. */
  validate?: (file: UploadFile) => Awaitable<string | boolean | void>;
  /** Longest side in pixels, or the full options. */
  resize?: number | ResizeOptions;
  /** Further attempts for each request. Default 5. */
  retries?: number;
  /** Milliseconds before the first retry. It doubles each time, up to 30 s. Default 1000. */
  retryDelay?: number;
  /** Overrides the policy: true, false, milliseconds to wait, or nothing for the default. */
  shouldRetry?: (
    error: UploadError,
    context: { file: UploadFile; attempt: number },
  ) => Awaitable<boolean | number | void>;
  /** Milliseconds without progress before a request is given up. Default 60000; 0 for never. */
  idleTimeout?: number;
  /** Judges a 2xx reply to file bytes: true, false, an error message, or nothing for the default. */
  isSuccess?: (reply: Reply, file: UploadFile) => Awaitable<boolean | string | void>;
  /** Remember unfinished uploads in this browser. Default true. */
  resume?: boolean;
  /** For `resumable`: send only the digest of a file that the server has. Default true. */
  instant?: boolean;
}

const DEFAULTS = {
  protocol: 'multipart',
  method: 'POST',
  fieldName: 'file',
  concurrency: 3,
  manual: true,
  multiple: true,
  retries: 5,
  retryDelay: 1000,
  idleTimeout: 60_000,
  resume: true,
  instant: true,
} satisfies UploaderOptions;

const SIZES = ['chunkSize', 'minFileSize', 'maxFileSize', 'maxTotalSize'] as const;
const LEAST = {
  concurrency: 1,
  batchSize: 1,
  maxFiles: 0,
  retries: 0,
  retryDelay: 0,
  idleTimeout: 0,
};

/** Options with the defaults filled in and sizes in bytes. */
export type ResolvedOptions = Readonly<
  UploaderOptions &
    Required<Pick<UploaderOptions, keyof typeof DEFAULTS>> &
    Partial<Record<(typeof SIZES)[number], number>>
>;

/** An option set to `undefined` or `null` goes back to its default. */
export function resolveOptions(given: UploaderOptions): ResolvedOptions {
  const set = Object.entries(given).filter(([, value]) => value != null);
  const options: Record<string, unknown> = { ...DEFAULTS, ...Object.fromEntries(set) };
  for (const name of SIZES) {
    if (name in options) options[name] = parseSize(options[name] as Size, name);
  }
  for (const [name, least] of Object.entries(LEAST)) {
    if (name in options && !((options[name] as number) >= least)) {
      throw new TypeError(`${name} must be a number, ${least} or more, not "${options[name]}".`);
    }
  }
  options.method = String(options.method).toUpperCase();
  return options as ResolvedOptions;
}

export async function resolveFor<T extends object>(
  file: UploadFile,
  option: PerFile<T> | undefined,
): Promise<T> {
  // A copy, because hooks change it.
  return { ...(typeof option === 'function' ? await option(file) : option) } as T;
}

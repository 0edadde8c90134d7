import type { UploadError } from './errors.js';

export type UploadStatus =
  'queued' | 'preparing' | 'uploading' | 'paused' | 'done' | 'error' | 'cancelled';

/** What `add()` takes: a file, or a file with its path inside a folder and the app's own data. */
export type FileInput = Blob | { file: Blob; path?: string; meta?: Record<string, unknown> };

/** A file that is on the server already, for edit forms. */
export interface ExistingFile {
  /** What a form submits for it. */
  id: string;
  name: string;
  size?: number;
  type?: string;
  /** Where its name links to. */
  url?: string;
  /** A picture to show for it. Default: `url`, if `type` is an image's. */
  preview?: string;
  /** Its values for the element's `file-fields`. */
  fields?: Record<string, string>;
}

export interface UploadFile {
  /** Globally unique. */
  readonly id: string;
  readonly name: string;
  /** Relative path, name included. The name alone for a file that came from no folder. */
  readonly path: string;
  /** In bytes, of what is sent. */
  readonly size: number;
  readonly type: string;
  /** The file as it was picked. */
  readonly source: File;
  /** What is sent: `source`, unless it was transformed. */
  readonly blob: File;
  /** `queued`, `preparing`, `uploading`, `paused`, `done`, `error` or `cancelled`. */
  readonly status: UploadStatus;
  /** 0 to 1. It is 1 only once the server has confirmed the file. */
  readonly progress: number;
  /** Bytes sent so far. */
  readonly loaded: number;
  /** Bytes per second. */
  readonly speed: number;
  /** Seconds, if it can be estimated. */
  readonly timeLeft: number | undefined;
  /** Why an upload in progress is standing still. */
  readonly waiting: 'retry' | 'offline' | 'server' | undefined;
  /** The server had the file, so none of its bytes were sent. */
  readonly instant: boolean;
  /** The server's reply: its JSON, or else its text. */
  readonly response: unknown;
  /** Why it failed. */
  readonly error: UploadError | undefined;
  /** Set for a file from `addExisting()`. */
  readonly existing: ExistingFile | undefined;
  /** Yours to use. */
  readonly meta: Record<string, unknown>;
}

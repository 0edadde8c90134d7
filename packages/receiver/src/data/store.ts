import type { Readable } from 'node:stream';

/** Holds the bytes of finished files. Keys are 32 hex digits, and one key always means the same bytes. */
export interface Store {
  /** Takes a copy of a local file, which is never empty, and leaves that in place. Resolves once the copy is safe. */
  put(key: string, path: string): Promise<void>;
  /** `end` is the last byte wanted. An unknown key is an error, here or on the stream. */
  read(key: string, range?: { start: number; end: number }): Promise<Readable>;
  /** An unknown key is no error. */
  remove(key: string): Promise<void>;
  /** Every key. With it, each start reports bytes without a record, and records without bytes. */
  keys?(): Promise<string[]>;
}

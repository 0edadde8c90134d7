import { reportError } from '@upload-zone/common';
import type { Chunk } from './contract.js';
import type { UploadError } from './errors.js';
import type { UploadFile } from './file.js';

export interface UploadResult {
  succeeded: UploadFile[];
  failed: UploadFile[];
}

/** `cleared` is the Clear finished button, and `script` any call from the page. */
export type RemoveReason = 'user' | 'replaced' | 'cleared' | 'reset' | 'script';

export interface UploaderEvents {
  /** A file entered the queue. */
  add: { file: UploadFile };
  /** The file broke a rule and never entered the queue. */
  reject: { file: UploadFile; error: UploadError };
  /** More of a file was sent. */
  progress: { file: UploadFile };
  /** The server has this chunk. A file sent whole is one chunk. */
  chunk: { file: UploadFile; chunk: Chunk };
  /** The server has the file. */
  success: { file: UploadFile; response: unknown };
  /** The file failed. */
  error: { file: UploadFile; error: UploadError };
  /** A file left the queue. */
  remove: { file: UploadFile; reason?: RemoveReason };
  /** The queue has settled. */
  complete: UploadResult;
  /** A file's status, wait or place changed; without `file`, the options or the whole list did. */
  change: { file?: UploadFile };
  /** @internal What `checking` says has changed. */
  checking: object;
  /** @internal `move()` has been called. */
  move: void;
  /** @internal Follows every event, and the start of work. */
  any: void;
}

export type Listener<Name extends keyof UploaderEvents> = (payload: UploaderEvents[Name]) => void;

export class Emitter {
  readonly #listeners: Partial<Record<string, Set<(payload: never) => void>>> = {};

  on<Name extends keyof UploaderEvents>(name: Name, listener: Listener<Name>): () => void {
    const listeners = this.#listeners[name] ?? new Set();
    this.#listeners[name] = listeners;
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  emit<Name extends keyof UploaderEvents>(name: Name, payload: UploaderEvents[Name]): void {
    for (const listener of this.#listeners[name] ?? []) {
      try {
        listener(payload as never);
      } catch (error) {
        reportError(error);
      }
    }
    if (name !== 'any') this.emit('any', undefined);
  }
}

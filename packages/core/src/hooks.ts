import { untilAborted } from '@upload-zone/common';
import type { Chunk, ControlRequest, UploadRequest } from './contract.js';
import type { UploadFile } from './file.js';
import type { Reply } from './http/request.js';

interface FileContext {
  /** The file that is being uploaded. */
  file: UploadFile;
  /** Aborts when the file is paused, cancelled or removed, or fails. */
  signal: AbortSignal;
}

interface SendingContext extends FileContext {
  /** Makes a request of your own, with the uploader's headers, limits and retry policy. */
  send: (request: ControlRequest) => Promise<Reply>;
}

export interface HookContexts {
  /** Return a `File` or `Blob` to send that in place of `file.blob`. */
  transform: FileContext & { blob: File };
  /** Runs before the first request, and again on a retry if the server has none of the file yet. */
  'before-send-file': SendingContext & {
    /** The server has the file: send nothing, and make this its response. */
    skip: (response?: unknown) => void;
  };
  /** Runs for each attempt at each chunk. A file sent whole is one chunk. */
  'before-send': SendingContext & {
    /** The part that is about to be sent. */
    chunk: Chunk;
    /** Change it to change what is sent. */
    request: UploadRequest;
    /** The server has this chunk. */
    skip: () => void;
  };
  /** Runs when every chunk has arrived. A returned value becomes `file.response`. */
  'after-send-file': SendingContext & { response: unknown };
}

export type Hook<Name extends keyof HookContexts> = (context: HookContexts[Name]) => unknown;

export class Hooks {
  readonly #lists: Record<keyof HookContexts, Set<{ hook: (context: never) => unknown }>> = {
    transform: new Set(),
    'before-send-file': new Set(),
    'before-send': new Set(),
    'after-send-file': new Set(),
  };

  add<Name extends keyof HookContexts>(name: Name, hook: Hook<Name>): () => void {
    const list = this.#lists[name];
    if (!list) throw new TypeError(`No hook is named "${name}".`);
    const item = { hook };
    list.add(item);
    return () => void list.delete(item);
  }

  has(name: keyof HookContexts): boolean {
    return this.#lists[name].size > 0;
  }

  /** Runs the hooks in order. `after` sees each result, and ends the run by returning true. */
  async run<Name extends keyof HookContexts>(
    name: Name,
    context: HookContexts[Name],
    after: (result: unknown) => boolean | void,
  ): Promise<void> {
    for (const { hook } of this.#lists[name]) {
      if (after(await untilAborted(context.signal, () => hook({ ...context } as never)))) return;
    }
  }
}

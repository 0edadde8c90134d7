import { resolve } from 'node:path';
import type { FileRecord } from 'upload-zone/core';
import { createHandler, type AccessOptions, type Call, type Handler } from './http/handler.js';
import { resolveLimits, type Limits } from './limits.js';
import type { Context, StoredFileContext } from './routes/context.js';
import { deleteFile, downloadFile, listFiles } from './routes/files.js';
import {
  cancelUpload,
  finishUpload,
  openUpload,
  takeChunk,
  takeSmallFiles,
} from './routes/resumable.js';
import { upload } from './routes/upload.js';
import { openDirectory, sweepIncoming } from './storage/directory.js';
import { Library } from './storage/library.js';
import { Partials } from './storage/partials.js';
import { diskStore } from './stores/disk.js';
import type { Store } from './stores/store.js';

export interface ReceiverOptions extends AccessOptions {
  /** Holds records, unfinished uploads and, by default, the files. For one process at a time. */
  dir: string;
  limits?: Partial<Limits>;
  /** Where finished files go. Default: below `dir`. */
  store?: Store;
  /** Let an owner store a file again by its digest alone. Default true. */
  instant?: boolean;
  /** Awaited for each stored file, before the client hears. A throw removes the file again. */
  onStored?(file: FileRecord, context: StoredFileContext): unknown;
}

export interface Receiver extends Handler {
  /** Settles when the directory has been opened. Requests wait for it. */
  readonly ready: Promise<void>;
  /** Stops the timer that sweeps abandoned uploads. */
  close(): void;
}

const SWEEP_MS = 10 * 60_000;
/** A temporary file that has had no byte for this long belongs to no live request. */
const STALE_MS = 24 * 3600_000;

export function createReceiver(options: ReceiverOptions): Receiver {
  if (!options?.dir) throw new TypeError('createReceiver() needs a "dir" to store files in.');
  const { instant = true, onStored, onError = console.error } = options;
  const limits = resolveLimits(options.limits);

  const opening = openDirectory(resolve(options.dir)).then(async (directory) => {
    const library = await Library.open(
      directory.records,
      options.store ?? diskStore(directory.files),
    );
    const partials = await Partials.open(directory.partial, limits);
    await Promise.all([partials.sweep(), sweepIncoming(directory.incoming, Date.now())]);
    return { library, partials, tempDir: directory.incoming, limits, instant, onStored };
  });
  const ready = opening.then(() => {});
  ready.catch(() => {}); // Each request reports it.

  async function sweep(): Promise<void> {
    const { partials, tempDir } = await opening;
    await Promise.all([partials.sweep(), sweepIncoming(tempDir, Date.now() - STALE_MS)]);
  }
  const sweeper = setInterval(
    () => sweep().catch(onError),
    Math.min(SWEEP_MS, limits.uploadExpiry),
  ).unref();

  const to = (action: (context: Context) => Promise<void>) => async (call: Call) =>
    action({ ...call, ...(await opening) });
  const handler = createHandler(options, [
    [/^$/, { GET: to(listFiles), POST: to(upload), PUT: to(upload) }],
    [/^([\da-f]{32})$/, { GET: to(downloadFile), HEAD: to(downloadFile), DELETE: to(deleteFile) }],
    [/^resumable$/, { POST: to(takeSmallFiles) }],
    [/^resumable\/([^/]+)$/, { POST: to(openUpload), DELETE: to(cancelUpload) }],
    [/^resumable\/([^/]+)\/chunks$/, { POST: to(takeChunk) }],
    [/^resumable\/([^/]+)\/finish$/, { POST: to(finishUpload) }],
  ]);
  return Object.assign(handler, { ready, close: () => clearInterval(sweeper) });
}

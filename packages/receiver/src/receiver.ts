import { warnOnce } from '@upload-zone/common';
import { join, resolve } from 'node:path';
import { finished } from 'node:stream/promises';
import type { FileRecord } from 'upload-zone/core';
import { audit } from './data/audit.js';
import { sweepIncoming } from './data/directory.js';
import { diskStore } from './data/disk-store.js';
import { FileCommitter } from './data/file-committer.js';
import { toRecord, type NewFile } from './data/records.js';
import { acquireDirectory, type OpenDirectory } from './data/shared-directory.js';
import type { Store } from './data/store.js';
import { ReceiverError } from './errors.js';
import {
  basePathOf,
  createHandler,
  type AccessOptions,
  type Call,
  type FetchHandler,
} from './http/handler.js';
import { resolveLimits, type Limits } from './limits.js';
import type { StoredFileContext } from './routes/context.js';
import { ROUTES, type Action } from './routes/index.js';

export interface ReceiverOptions extends AccessOptions {
  /** Holds records, unfinished uploads and, by default, the files. One process at a time has it. */
  dir: string;
  limits?: Partial<Limits>;
  /** Where finished files go. Default: below `dir`. */
  store?: Store;
  /** Let an owner store a file again by its digest alone. Default true. */
  instant?: boolean;
  /** Awaited for each file, before anyone can see it. A throw with a 4xx `status` refuses it. */
  onStored?(file: FileRecord, context: StoredFileContext): unknown;
  /** Hears of each file that `onStored` accepted and that has gone since. */
  onRemoved?(file: FileRecord, context: { owner: string }): unknown;
}

export interface Receiver extends FetchHandler {
  /** Settles when the directory has been opened, which waits for any other process that has it. */
  readonly ready: Promise<void>;
  /** Refuses new requests, lets running ones end, and frees the directory. */
  // `& void`, so that a program written when it returned nothing still compiles.
  close(): Promise<void> & void;
}

const SWEEP_MS = 10 * 60_000;
/** A temporary file that has had no byte for this long belongs to no live request. */
const STALE_MS = 24 * 3600_000;

export function createReceiver(options: ReceiverOptions): Receiver {
  if (!options?.dir) throw new TypeError('createReceiver() needs a "dir" to store files in.');
  const { instant = true, onStored, onError = console.error } = options;
  const limits = resolveLimits(options.limits);

  const dir = resolve(options.dir);
  const store = options.store ?? diskStore(join(dir, 'files'));
  const onRemoved = (file: NewFile): unknown =>
    options.onRemoved?.(toRecord(basePathOf(options), file), { owner: file.owner });
  const committerOf = (storage: OpenDirectory): FileCommitter =>
    new FileCommitter(storage, { store, onRemoved, onError });

  const handle = acquireDirectory(dir, async (storage) => {
    const undone = await committerOf(storage).recover();
    await storage.recordIndex.compact();
    await Promise.all([
      storage.partials.sweep(limits.uploadExpiry),
      sweepIncoming(storage.directory.incoming, Infinity),
    ]);
    const findings = await audit(storage, store, undone).catch((error) => [
      `The store could not be listed: ${error}`,
    ]);
    for (const finding of findings) onError(new Error(finding));
  });
  const opening = handle.then(({ storage }) => storage);
  const blocked = handle.then(({ blocked }) => blocked);
  const ready = opening.then(() => {});
  let opened: OpenDirectory | undefined;
  let closing: Promise<void> | undefined;
  // Each request reports a failure.
  opening.then(
    (storage) => {
      opened = storage;
    },
    () => {},
  );
  ready.catch(() => {});
  blocked.then(
    () => opened || warnOnce(`Another process has ${dir}. Requests get a 503 until it has gone.`),
    () => {},
  );

  /** Work that may write, and replies that are on their way. */
  const writing = new Set<Promise<unknown>>();
  const replying = new Set<Promise<unknown>>();

  async function storageNow(): Promise<OpenDirectory> {
    if (closing) throw new ReceiverError('closing', 'The server is restarting. Try again shortly.');
    const storage = opened ?? (await Promise.race([opening, blocked]));
    if (!storage)
      throw new ReceiverError(
        'directory-locked',
        'Another process has the upload directory. Try again shortly.',
      );
    if (!storage.lock.isHeld())
      throw new ReceiverError(
        'directory-locked',
        'The upload directory has lost its lock. Restart the server.',
      );
    return storage;
  }

  async function sweep(): Promise<void> {
    if (!opened?.lock.isHeld()) return;
    await Promise.all([
      opened.partials.sweep(limits.uploadExpiry),
      sweepIncoming(opened.directory.incoming, Date.now() - STALE_MS),
    ]);
  }
  const sweeper = setInterval(
    () => track(writing, sweep().catch(onError)),
    Math.min(SWEEP_MS, limits.uploadExpiry),
  ).unref();

  async function close(): Promise<void> {
    clearInterval(sweeper);
    await Promise.allSettled(writing);
    // A download needs no lock, so the next process needn't wait for it.
    await handle.then(
      ({ release }) => release(),
      () => {},
    );
    await Promise.allSettled(replying);
  }

  function run(action: Action, call: Call): Promise<void> {
    const work = storageNow().then((storage) => {
      const { recordIndex, partials, directory } = storage;
      return action({
        ...call,
        recordIndex,
        partials,
        committer: committerOf(storage),
        tempDir: directory.incoming,
        limits,
        instant,
        onStored,
        onError,
      });
    });
    if (call.req.method !== 'GET') track(writing, work);
    track(replying, finished(call.res));
    return work;
  }

  const handler = createHandler(options, ROUTES, run);
  return Object.assign(handler, {
    ready,
    close() {
      closing ??= close();
      return closing as Promise<void> & void;
    },
  });
}

function track(running: Set<Promise<unknown>>, work: Promise<unknown>): void {
  const end = (): void => void running.delete(work);
  running.add(work);
  work.then(end, end);
}

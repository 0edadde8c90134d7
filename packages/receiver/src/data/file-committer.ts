// How files come and go. A file's bytes, its record and the app's knowledge of it can't change in
// one step, so each change first leaves a note, from which the next start finishes or undoes it:
//
//   incoming/ID.arriving  Its bytes may be in the store. It has no record.
//   incoming/ID.accepted  The same, and `onStored` has passed it.
//   ID-CREATED.deleted    Its record is void. The note is empty, so that a full disk has room for it.

import { asRecord } from '@upload-zone/common';
import { createHash } from 'node:crypto';
import { renameSync, unlinkSync, writeFileSync } from 'node:fs';
import { open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { ReceiverError, toReceiverError } from '../errors.js';
import { derivedId } from '../ids.js';
import type { Directory } from './directory.js';
import { syncFolder } from './durable.js';
import type { RecordIndex } from './record-index.js';
import type { NewFile, StoredFile } from './records.js';
import type { OpenDirectory } from './shared-directory.js';
import type { Store } from './store.js';

/** A file on its way in. Its bytes are at `source`, or in the store already under `key`. */
export type IncomingFile = NewFile & ({ source: string } | { key: string });

type Keyed = NewFile & { key: string };

export interface CommitterOptions {
  store: Store;
  onRemoved(file: NewFile): unknown;
  onError(error: Error): void;
}

/** Finished files' bytes and records, kept in step. Hold a file's lock while it is added or removed. */
export class FileCommitter {
  readonly #directory: Directory;
  readonly #recordIndex: RecordIndex;
  readonly #options: CommitterOptions;

  constructor(
    { directory, recordIndex }: Pick<OpenDirectory, 'directory' | 'recordIndex'>,
    options: CommitterOptions,
  ) {
    this.#directory = directory;
    this.#recordIndex = recordIndex;
    this.#options = options;
  }

  async read(file: Keyed, range?: { start: number; end: number }): Promise<Readable> {
    if (!file.size) return Readable.from([], { objectMode: false });
    return this.#options.store.read(file.key, range).catch((cause) => {
      if (asRecord(cause).code !== 'ENOENT') storeFailure(cause);
      throw new ReceiverError('unreadable', "The stored file's bytes are gone.", cause);
    });
  }

  /** Whether the store still has the file, to its last byte. */
  async hasBytes(file: Keyed): Promise<boolean> {
    const last = file.size - 1;
    try {
      const pieces = await (await this.read(file, { start: last, end: last })).toArray();
      return pieces.length > 0 || !file.size;
    } catch {
      return false;
    }
  }

  /** Whether the store's bytes still have the file's digest. It reads them all. */
  async isIntact(file: Keyed): Promise<boolean> {
    const hash = createHash('md5');
    try {
      for await (const piece of await this.read(file)) hash.update(piece);
    } catch {
      return false;
    }
    return hash.digest('hex') === file.md5;
  }

  /** Stores all or none. Nothing is visible until `gate` has passed each. */
  async admit(
    incoming: IncomingFile[],
    gate: (file: NewFile, open: () => Promise<Readable>) => Promise<void>,
  ): Promise<StoredFile[]> {
    const sources = new Map<Keyed, string | undefined>();
    for (const arrival of incoming) {
      // The key is derived, so that a second try after a crash takes the first one's place.
      const {
        source,
        key = derivedId(arrival.id, arrival.md5),
        ...file
      } = arrival as NewFile & { source?: string; key?: string };
      sources.set({ ...file, key }, source);
      this.#recordIndex.changeUses(key, 1);
    }
    const files = [...sources.keys()];
    const accepted = new Set<Keyed>();
    let stored: StoredFile[] | undefined;
    try {
      const putting = files.map((file) => this.#put(file, sources.get(file)));
      await Promise.allSettled(putting);
      await Promise.all(putting);
      for (const file of files) {
        await gate(file, async () => {
          const source = !stored && sources.get(file);
          return source ? (await open(source)).createReadStream() : this.read(file);
        });
        accepted.add(file);
        // At once, so that a crash can't hide that the app has accepted the file.
        renameSync(this.#noteOf(file, 'arriving'), this.#noteOf(file, 'accepted'));
      }
      stored = await this.#recordIndex.add(files);
      return stored;
    } finally {
      for (const file of files) this.#recordIndex.changeUses(file.key, -1);
      await Promise.all(
        files.map((file) =>
          stored ? this.#forget(file, 'accepted') : this.#undo(file, accepted.has(file)),
        ),
      );
    }
  }

  /** If the store fails, the file stays. */
  async remove(file: StoredFile): Promise<void> {
    const note = this.#deletionNoteOf(file);
    await this.#recordIndex.keyMutex.run(file.key, async () => {
      // Without a note, as when inodes have run out, a crash may leave a record without bytes.
      await writeFile(note, '')
        .then(() => syncFolder(this.#directory.root))
        .catch(() => {});
      try {
        if (this.#recordIndex.usesOf(file) === 1) await this.#options.store.remove(file.key);
      } catch (error) {
        await rm(note, { force: true });
        storeFailure(error);
      }
      this.#recordIndex.hide(file);
    });
    await this.#tellRemoved(file);
    // On a full disk, the note stays, and the next start writes the deletion to the journal.
    await this.#recordIndex.noteDeletion(file).then(
      () => rm(note, { force: true }),
      () => {},
    );
  }

  /** Acts on the notes that a crash left. Resolves with the keys of the bytes that had no record. */
  async recover(): Promise<string[]> {
    const { root, incoming } = this.#directory;
    const voided = new Set(
      (await readdir(root))
        .filter((name) => /^[\da-f]{32}-\d+\.deleted$/.test(name))
        .map((name) => join(root, name)),
    );
    for (const file of voided.size ? [...this.#recordIndex.all()] : []) {
      if (voided.delete(this.#deletionNoteOf(file)))
        await this.remove(file).catch(this.#options.onError);
    }
    for (const note of voided) await rm(note);

    const undone = [];
    for (const name of await readdir(incoming)) {
      const stage = /^[\da-f]{32}\.(arriving|accepted)$/.exec(name)?.[1];
      if (!stage) continue;
      const file = parseNote(await readFile(join(incoming, name), 'utf8'));
      if (!file || this.#recordIndex.get(file.owner, file.id)) await rm(join(incoming, name));
      else {
        await this.#undo(file, stage === 'accepted');
        if (file.size && !this.#recordIndex.usesOf(file)) undone.push(file.key);
      }
    }
    return undone;
  }

  #put(file: Keyed, source: string | undefined): Promise<void> {
    return this.#recordIndex.keyMutex.run(file.key, async () => {
      // Notes aren't synced, so a trip to the thread pool would cost more than the call.
      writeFileSync(this.#noteOf(file, 'arriving'), JSON.stringify(file));
      // An empty file is only its record. FTPS servers, for one, fail on a transfer of nothing.
      if (source && file.size) await this.#options.store.put(file.key, source).catch(storeFailure);
      // A deletion may have been under way when this copy was asked for.
      if (!source && this.#recordIndex.usesOf(file) === 1 && !(await this.hasBytes(file))) {
        throw new ReceiverError('no-such-upload', 'The file has been deleted.');
      }
    });
  }

  async #undo(file: Keyed, wasAccepted: boolean): Promise<void> {
    if (wasAccepted) {
      await this.#tellRemoved(file);
      await rename(this.#noteOf(file, 'accepted'), this.#noteOf(file, 'arriving')).catch(() => {});
    }
    await this.#recordIndex.keyMutex
      .run(file.key, async () => {
        if (!this.#recordIndex.usesOf(file)) await this.#options.store.remove(file.key);
        this.#forget(file, 'arriving');
      })
      .catch(() => {}); // The note stays, and the next start tries again.
  }

  async #tellRemoved(file: NewFile): Promise<void> {
    try {
      await this.#options.onRemoved(file);
    } catch (cause) {
      this.#options.onError(new Error(`onRemoved failed for ${file.id}.`, { cause }));
    }
  }

  #forget(file: NewFile, stage: 'arriving' | 'accepted'): void {
    try {
      unlinkSync(this.#noteOf(file, stage));
    } catch {
      // It was never written, or the next start removes it.
    }
  }

  #noteOf({ id }: NewFile, stage: 'arriving' | 'accepted'): string {
    return join(this.#directory.incoming, `${id}.${stage}`);
  }

  #deletionNoteOf({ id, created }: StoredFile): string {
    return join(this.#directory.root, `${id}-${created}.deleted`);
  }
}

/** A torn note was written before any bytes were. */
function parseNote(text: string): Keyed | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function storeFailure(cause: unknown): never {
  const message = "The server's storage is unavailable. Try again shortly.";
  throw toReceiverError(cause, new ReceiverError('store-unavailable', message, cause));
}

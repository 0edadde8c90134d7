import { Readable } from 'node:stream';
import type { Description } from '../description.js';
import { ReceiverError, toReceiverError } from '../errors.js';
import { derivedId } from '../ids.js';
import type { Store } from '../stores/store.js';
import { Journal } from './journal.js';
import { Locks } from './locks.js';

export interface NewFile extends Description {
  id: string;
  owner: string;
  md5: string;
  /** Digests of who finished it and of their fields, which tell a repeat from a second sender. */
  sentBy?: { sender: string; fields: string };
}

export interface StoredFile extends NewFile {
  /** Names the bytes in the store. Instant uploads share it. */
  key: string;
  /** Milliseconds since 1970, and unique, so it also serves as a paging cursor. */
  created: number;
}

type Line = StoredFile | { owner: string; deleted: string };

/** Finished files: their records in a journal and in memory, their bytes in a store. */
export class Library {
  readonly #owners = new Map<string, Map<string, StoredFile>>();
  readonly #bySize = new Map<string, Set<StoredFile>>();
  readonly #uses = new Map<string, number>();
  readonly #keyLocks = new Locks();
  readonly #journal: Journal<Line>;
  readonly #store: Store;
  #latest = 0;

  private constructor(path: string, store: Store) {
    this.#journal = new Journal(path);
    this.#store = store;
  }

  static async open(path: string, store: Store): Promise<Library> {
    const library = new Library(path, store);
    let [lines, deletions] = [0, 0];
    for await (const line of library.#journal.read()) {
      lines++;
      const earlier = library.get(line.owner, 'deleted' in line ? line.deleted : line.id);
      if (earlier) library.#unindex(earlier);
      if ('deleted' in line) deletions++;
      else library.#index(line);
    }
    // This creates the journal, or rids it of deleted files' names. On a full disk it can wait.
    if (!lines || deletions) {
      const files = [...library.#owners.values()].flatMap((files) => [...files.values()]);
      await library.#journal.rewrite(files).catch(() => {});
    }
    return library;
  }

  get(owner: string, id: string): StoredFile | undefined {
    return this.#owners.get(owner)?.get(id);
  }

  /** Oldest first. */
  list(owner: string): Iterable<StoredFile> {
    return this.#owners.get(owner)?.values() ?? [];
  }

  ofSize(owner: string, size: number): StoredFile[] {
    return [...(this.#bySize.get(`${size}/${owner}`) ?? [])];
  }

  async read(file: StoredFile, range?: { start: number; end: number }): Promise<Readable> {
    if (!file.size) return Readable.from([], { objectMode: false });
    return this.#store.read(file.key, range).catch(storeFailure);
  }

  /** The record appears only after the bytes are safe. */
  add(file: NewFile, tempPath: string): Promise<StoredFile> {
    // Derived, so that a second try after a crash reuses what the first one stored.
    const key = derivedId(file.id, file.md5);
    return this.#keyLocks.run(key, async () => {
      // An empty file is only its record. FTPS servers, for one, fail on a transfer of nothing.
      if (file.size && !this.#uses.has(key))
        await this.#store.put(key, tempPath).catch(storeFailure);
      return this.#record(file, key).catch(async (error) => {
        await this.#dropIfUnused(key);
        throw error;
      });
    });
  }

  /** Adds a record for bytes that the same owner already has, if they do. */
  async addCopy(file: NewFile): Promise<StoredFile | undefined> {
    const key = this.ofSize(file.owner, file.size).find(({ md5 }) => md5 === file.md5)?.key;
    if (!key) return;
    return this.#keyLocks.run(key, async () =>
      this.#uses.has(key) ? this.#record(file, key) : undefined,
    );
  }

  remove(file: StoredFile): Promise<void> {
    return this.#keyLocks.run(file.key, async () => {
      if (this.get(file.owner, file.id) !== file) return;
      await this.#journal.append({ owner: file.owner, deleted: file.id });
      this.#unindex(file);
      await this.#dropIfUnused(file.key);
    });
  }

  async #record(file: NewFile, key: string): Promise<StoredFile> {
    this.#latest = Math.max(Date.now(), this.#latest + 1);
    const stored = { ...file, key, created: this.#latest };
    await this.#journal.append(stored);
    this.#index(stored);
    return stored;
  }

  async #dropIfUnused(key: string): Promise<void> {
    if (!this.#uses.has(key)) await this.#store.remove(key).catch(storeFailure);
  }

  #index(file: StoredFile): void {
    const { owner, id, key, size, created } = file;
    this.#owners.set(owner, (this.#owners.get(owner) ?? new Map()).set(id, file));
    this.#bySize.set(
      `${size}/${owner}`,
      (this.#bySize.get(`${size}/${owner}`) ?? new Set<StoredFile>()).add(file),
    );
    this.#uses.set(key, (this.#uses.get(key) ?? 0) + 1);
    this.#latest = Math.max(this.#latest, created);
  }

  #unindex(file: StoredFile): void {
    const { owner, id, key, size } = file;
    this.#owners.get(owner)?.delete(id);
    this.#bySize.get(`${size}/${owner}`)?.delete(file);
    const uses = this.#uses.get(key)! - 1;
    if (uses) this.#uses.set(key, uses);
    else this.#uses.delete(key);
  }
}

function storeFailure(cause: unknown): never {
  const message = "The server's storage is unavailable. Try again shortly.";
  throw toReceiverError(cause, new ReceiverError('store-unavailable', message, cause));
}

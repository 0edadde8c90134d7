import { Journal } from './journal.js';
import { KeyedMutex } from './keyed-mutex.js';
import {
  isRecordLine,
  looksTorn,
  type NewFile,
  type RecordLine,
  type Refusal,
  type StoredFile,
} from './records.js';

/** Long enough for every retry, and short enough that a full quota needn't stay in the way. */
const REFUSAL_MS = 3600_000;
const MOST_REFUSALS = 10_000;

/** The records of finished and of refused files, in a journal and in memory. */
export class RecordIndex {
  /** Lines that could not be read, by their numbers. */
  readonly damaged = new Map<number, string>();
  /** For all that puts or removes a key's bytes. */
  readonly keyMutex = new KeyedMutex();
  readonly #owners = new Map<string, Map<string, StoredFile>>();
  readonly #bySize = new Map<string, Set<StoredFile>>();
  readonly #uses = new Map<string, number>();
  readonly #refusals = new Map<string, Refusal>();
  readonly #journal: Journal<RecordLine>;
  #lines = 0;
  #latest = 0;

  private constructor(path: string) {
    this.#journal = new Journal(path);
  }

  static async open(path: string): Promise<RecordIndex> {
    const recordIndex = new RecordIndex(path);
    let last = 0;
    for await (const { value, text, number } of recordIndex.#journal.read()) {
      last = number;
      recordIndex.#lines++;
      if (isRecordLine(value)) recordIndex.#apply(value);
      else recordIndex.damaged.set(number, text);
    }
    // A torn last line was never acknowledged.
    const tail = recordIndex.damaged.get(last);
    if (tail && looksTorn(tail)) recordIndex.damaged.delete(last);
    return recordIndex;
  }

  /** Creates the journal, or rids it of deleted files' names. On a full disk that can wait. */
  async compact(): Promise<void> {
    const refusals = [...this.#refusals].map(([deleted, refusal]) => ({
      owner: '',
      deleted,
      refusal,
    }));
    const lines = [...this.all(), ...refusals];
    // Damaged lines stay as they are, among the others, for someone to mend.
    if (this.damaged.size || (this.#lines && this.#lines === lines.length)) return;
    await this.#journal.rewrite(lines).catch(() => {});
  }

  get(owner: string, id: string): StoredFile | undefined {
    return this.#owners.get(owner)?.get(id);
  }

  /** Oldest first. */
  list(owner: string): Iterable<StoredFile> {
    return this.#owners.get(owner)?.values() ?? [];
  }

  *all(): Generator<StoredFile> {
    for (const files of this.#owners.values()) yield* files.values();
  }

  ofSize(owner: string, size: number): StoredFile[] {
    return [...(this.#bySize.get(`${size}/${owner}`) ?? [])];
  }

  /** Makes the files visible, all together, once their records are on disk. */
  async add(files: (NewFile & { key: string })[]): Promise<StoredFile[]> {
    const stored = files.map((file) => {
      this.#latest = Math.max(Date.now(), this.#latest + 1);
      return { ...file, created: this.#latest };
    });
    await this.#journal.append(...stored);
    for (const file of stored) this.#apply(file);
    return stored;
  }

  noteDeletion({ owner, id }: StoredFile): Promise<void> {
    return this.#journal.append({ owner, deleted: id });
  }

  refusalOf(key: string): Refusal | undefined {
    const refusal = this.#refusals.get(key);
    return refusal && refusal.until > Date.now() ? refusal : undefined;
  }

  /** Without a refusal, it forgets the one that it has. On a full disk, memory has to do. */
  async setRefusal(key: string, given?: Omit<Refusal, 'until'>): Promise<void> {
    const refusal = given && {
      status: given.status,
      message: given.message,
      until: Date.now() + REFUSAL_MS,
    };
    const line = { owner: '', deleted: key, refusal };
    this.#apply(line);
    await this.#journal.append(line).catch(() => {});
  }

  /** Counts one more, or one less, that needs a key's bytes: a record, or a file on its way in. */
  changeUses(key: string, change: 1 | -1): void {
    const uses = (this.#uses.get(key) ?? 0) + change;
    if (uses) this.#uses.set(key, uses);
    else this.#uses.delete(key);
  }

  /** How many need these bytes. A damaged line that may mean them counts. */
  usesOf({ key, md5 }: { key: string; md5?: string }): number {
    const doubts = [...this.damaged.values()].filter(
      (text) => text.includes(key) || (md5 && text.includes(md5)),
    );
    return (this.#uses.get(key) ?? 0) + doubts.length;
  }

  #apply(line: RecordLine): void {
    const earlier = this.get(line.owner, 'deleted' in line ? line.deleted : line.id);
    if (earlier) this.hide(earlier);
    if (!('deleted' in line)) return this.#index(line);
    this.#refusals.delete(line.deleted);
    if (line.refusal && line.refusal.until > Date.now())
      this.#refusals.set(line.deleted, line.refusal);
    if (this.#refusals.size > MOST_REFUSALS)
      this.#refusals.delete(this.#refusals.keys().next().value!);
  }

  #index(file: StoredFile): void {
    const { owner, id, key, size, created } = file;
    const sizeKey = `${size}/${owner}`;
    this.#owners.set(owner, (this.#owners.get(owner) ?? new Map()).set(id, file));
    this.#bySize.set(sizeKey, (this.#bySize.get(sizeKey) ?? new Set<StoredFile>()).add(file));
    this.changeUses(key, 1);
    this.#latest = Math.max(this.#latest, created);
  }

  /** Takes a file out of memory alone. */
  hide(file: StoredFile): void {
    const { owner, id, key, size } = file;
    const sizeKey = `${size}/${owner}`;
    this.#owners.get(owner)?.delete(id);
    this.#bySize.get(sizeKey)?.delete(file);
    if (!this.#bySize.get(sizeKey)?.size) this.#bySize.delete(sizeKey);
    this.changeUses(key, -1);
  }
}

import type { Entry } from './entry.js';

/** Above this, the same path, size and date are proof enough, and comparing would be slow. */
const LARGEST_COMPARED = 2 * 2 ** 20;

/** Finds a file that is in the queue already. */
export class Duplicates {
  readonly #byKey = new Map<string, Entry[]>();
  readonly #keys = new WeakMap<Entry, string>();

  add(entry: Entry): void {
    this.#byKey.set(this.#key(entry), [...this.lookalikes(entry), entry]);
  }

  delete(entry: Entry): void {
    const rest = this.lookalikes(entry).filter((other) => other !== entry);
    if (rest.length) this.#byKey.set(this.#key(entry), rest);
    else this.#byKey.delete(this.#key(entry));
  }

  /** Files with the same path, size and date. Two folders can hold such files that differ. */
  lookalikes(entry: Entry): Entry[] {
    return this.#byKey.get(this.#key(entry)) ?? [];
  }

  async find(entry: Entry): Promise<Entry | undefined> {
    for (const other of this.lookalikes(entry)) {
      if (await sameBytes(entry.source, other.source).catch(() => false)) return other;
    }
  }

  // Remembered, because a transform can change the path and size.
  #key(entry: Entry): string {
    const key = this.#keys.get(entry) ?? `${entry.size}/${entry.source.lastModified}/${entry.path}`;
    this.#keys.set(entry, key);
    return key;
  }
}

async function sameBytes(a: Blob, b: Blob): Promise<boolean> {
  if (a === b || a.size > LARGEST_COMPARED) return true;
  const left = new Uint8Array(await a.arrayBuffer());
  const right = new Uint8Array(await b.arrayBuffer());
  return left.every((byte, at) => byte === right[at]);
}

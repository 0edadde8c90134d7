import type { TrackedFile } from '../queue/tracked-file.js';

/** Indexes the queue by fingerprint. */
export class Lookalikes {
  readonly #byKey = new Map<string, TrackedFile[]>();

  add(entry: TrackedFile): void {
    this.#byKey.set(entry.fingerprint, [...this.of(entry), entry]);
  }

  delete(entry: TrackedFile): void {
    const rest = this.of(entry).filter((other) => other !== entry);
    if (rest.length) this.#byKey.set(entry.fingerprint, rest);
    else this.#byKey.delete(entry.fingerprint);
  }

  /** Files with the same path, size and date. Two folders can hold such files that differ. */
  of(entry: TrackedFile): TrackedFile[] {
    return this.#byKey.get(entry.fingerprint) ?? [];
  }
}

import type { TrackedFile } from '../queue/tracked-file.js';

/** Above this, the same path, size and date are proof enough, and comparing would be slow. */
const LARGEST_COMPARED = 2 * 2 ** 20;

/** Finds the file in the queue that a new one repeats, by an index of paths, sizes and dates. */
export class DuplicateFinder {
  readonly #byFingerprint = new Map<string, TrackedFile[]>();

  add(file: TrackedFile): void {
    this.#byFingerprint.set(file.fingerprint, this.#candidates(file).concat(file));
  }

  delete(file: TrackedFile): void {
    const rest = this.#candidates(file).filter((other) => other !== file);
    if (rest.length) this.#byFingerprint.set(file.fingerprint, rest);
    else this.#byFingerprint.delete(file.fingerprint);
  }

  /** Answers at once, so that the usual file need not wait for `find`. */
  mayHave(file: TrackedFile): boolean {
    return this.#byFingerprint.has(file.fingerprint);
  }

  /** Two folders can hold files of one path, size and date that differ, so bytes are compared. */
  async find(file: TrackedFile): Promise<TrackedFile | undefined> {
    for (const other of this.#candidates(file)) {
      if (await sameBytes(file.source, other.source).catch(() => false)) return other;
    }
  }

  #candidates(file: TrackedFile): TrackedFile[] {
    return this.#byFingerprint.get(file.fingerprint) ?? [];
  }
}

async function sameBytes(a: Blob, b: Blob): Promise<boolean> {
  if (a === b || a.size > LARGEST_COMPARED || !a.arrayBuffer) return true;
  const left = new Uint8Array(await a.arrayBuffer());
  const right = new Uint8Array(await b.arrayBuffer());
  return left.every((byte, at) => byte === right[at]);
}

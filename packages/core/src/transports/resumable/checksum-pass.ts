import { abortable } from '@upload-zone/common';
import type { Chunk } from '../../contract.js';
import type { Checksums } from '../../hash/digest.js';
import { pool } from '../../hash/pool.js';

/** Sending never waits longer than this for a pass that is held up. */
const TIMEOUT_MS = 1000;

/** Reads a file once, for its MD5 and for the CRC-32 of each chunk on the way. */
export class ChecksumPass {
  readonly digest: Promise<string>;
  readonly #chunkSize: number;
  readonly #size: number;
  readonly #signal: AbortSignal;
  readonly #crcs: number[] = [];
  readonly #waiting: (() => void)[] = [];
  /** No more will come: the pass has ended, or is made where there is no WebAssembly. */
  #over = false;

  constructor(blob: Blob, chunkSize: number, signal: AbortSignal) {
    this.#chunkSize = chunkSize;
    this.#size = blob.size;
    this.#signal = signal;
    const hear = (found?: number[]): void => {
      if (!found) this.#over = true;
      else if (!this.#over) this.#crcs.push(...found);
      for (const wake of this.#waiting.splice(0)) wake();
    };
    const onProgress = (_fraction: number, extra?: Checksums): void => hear(extra?.found);
    this.digest = pool.run(blob, { signal, extra: { chunkSize }, onProgress }).finally(hear);
  }

  /** Nothing for a chunk that is cut otherwise, or lies far ahead of the pass, as after a resume. */
  async crcOf({ start, end }: Chunk, lookAhead: number): Promise<number | undefined> {
    const index = start / this.#chunkSize;
    const fits = Number.isInteger(index) && end === Math.min(this.#size, start + this.#chunkSize);
    if (!fits || index > this.#crcs.length + lookAhead) return;
    const deadline = Date.now() + TIMEOUT_MS;
    while (index >= this.#crcs.length && !this.#over && Date.now() < deadline) {
      await abortable<void>(this.#signal, (wake) => {
        this.#waiting.push(wake);
        const timer = setTimeout(wake, TIMEOUT_MS);
        return () => clearTimeout(timer);
      });
    }
    return this.#crcs[index];
  }
}

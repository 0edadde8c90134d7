import { Slots } from '@upload-zone/common';
import type { TrackedFile } from './tracked-file.js';

export interface Work {
  concurrency(): number;
  /** The share of a request that the file needs: less than 1 if it is small, or travels in a batch. */
  weigh(file: TrackedFile): number;
  run(file: TrackedFile, signal: AbortSignal): Promise<void>;
  /** Nothing is running or waiting. */
  onIdle(): void;
}

/** Decides which files are worked on, and which of their requests are on the wire. */
export class Scheduler {
  readonly requests: Slots;
  readonly #work: Work;
  readonly #waiting = new Set<TrackedFile>();
  readonly #running = new Map<TrackedFile, { controller: AbortController; weight: number }>();
  // A set's iterator is live. A new one for each file would walk the emptied head again.
  #cursor?: Iterator<TrackedFile, undefined>;
  #load = 0;
  #due = false;

  constructor(work: Work) {
    this.#work = work;
    this.requests = new Slots(work.concurrency);
  }

  add(file: TrackedFile): void {
    if (!this.#running.has(file)) this.#waiting.add(file);
    this.wake();
  }

  /** Runs a file without waiting for a place. */
  runNow(file: TrackedFile): Promise<void> {
    const run = { controller: new AbortController(), weight: this.#work.weigh(file) };
    this.#waiting.delete(file);
    this.#running.set(file, run);
    this.#load += run.weight;
    return this.#work.run(file, run.controller.signal);
  }

  /** Aborts whatever is being done for the file. */
  stop(file: TrackedFile): void {
    const run = this.#running.get(file);
    this.finish(file);
    run?.controller.abort();
  }

  /** Frees the file's place. */
  finish(file: TrackedFile): void {
    this.#load -= this.#running.get(file)?.weight ?? 0;
    this.#waiting.delete(file);
    this.#running.delete(file);
    this.wake();
  }

  /** Deferred, so that stopping many files in a loop starts none of them in between. */
  wake(): void {
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => {
      this.#due = false;
      this.requests.fill();
      this.#admit();
    });
  }

  #admit(): void {
    // The margin absorbs rounding in the sum of fractions.
    while (this.#waiting.size && this.#load < this.#work.concurrency() - 1e-6) {
      this.#cursor ??= this.#waiting.values();
      const file = this.#cursor.next().value as TrackedFile;
      void this.runNow(file);
    }
    if (!this.#running.size && !this.#waiting.size) this.#work.onIdle();
  }
}

import type { Entry } from './entry.js';
import { Slots } from './slots.js';

export interface Work {
  concurrency(): number;
  /** The share of a request that the file needs: less than 1 if it travels in a batch. */
  weigh(entry: Entry): number;
  run(entry: Entry, signal: AbortSignal): Promise<void>;
  /** Nothing is running or waiting. */
  onIdle(): void;
}

/** Decides which files are worked on, and which of their requests are on the wire. */
export class Scheduler {
  readonly requests: Slots;
  readonly #work: Work;
  readonly #waiting = new Set<Entry>();
  readonly #running = new Map<Entry, { controller: AbortController; weight: number }>();
  // A set's iterator is live. A new one for each file would walk the emptied head again.
  #cursor?: Iterator<Entry, undefined>;
  #load = 0;
  #due = false;

  constructor(work: Work) {
    this.#work = work;
    this.requests = new Slots(work.concurrency);
  }

  enqueue(entry: Entry): void {
    if (!this.#running.has(entry)) this.#waiting.add(entry);
    this.wake();
  }

  /** Aborts whatever is being done for the file. */
  stop(entry: Entry): void {
    const run = this.#running.get(entry);
    this.finish(entry);
    run?.controller.abort();
  }

  /** Frees the file's place. */
  finish(entry: Entry): void {
    this.#load -= this.#running.get(entry)?.weight ?? 0;
    this.#waiting.delete(entry);
    this.#running.delete(entry);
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
      const entry = (this.#cursor ??= this.#waiting.values()).next().value as Entry;
      const run = { controller: new AbortController(), weight: this.#work.weigh(entry) };
      this.#waiting.delete(entry);
      this.#running.set(entry, run);
      this.#load += run.weight;
      void this.#work.run(entry, run.controller.signal);
    }
    if (!this.#running.size && !this.#waiting.size) this.#work.onIdle();
  }
}

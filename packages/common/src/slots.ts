import { abortable, throwIfAborted } from './signals.js';

/** Lets a limited number of tasks run at once, in the order they came. */
export class Slots {
  #used = 0;
  readonly #waiting = new Set<() => void>();
  readonly #limit: () => number;

  constructor(limit: () => number) {
    this.#limit = limit;
  }

  async run<T>(signal: AbortSignal, task: () => Promise<T>): Promise<T> {
    let held = false;
    try {
      await abortable<void>(signal, (resolve) => {
        const grant = (): void => {
          held = true;
          resolve();
        };
        this.#waiting.add(grant);
        this.fill();
        return () => this.#waiting.delete(grant);
      });
      throwIfAborted(signal);
      return await task();
    } finally {
      if (held) this.#used--;
      this.fill();
    }
  }

  fill(): void {
    for (const grant of this.#waiting) {
      if (this.#used >= this.#limit()) return;
      this.#used++;
      this.#waiting.delete(grant);
      grant();
    }
  }
}

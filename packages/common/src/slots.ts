import { abortable, throwIfAborted } from './signals.js';

interface Waiter {
  weigh(): number;
  start(): void;
}

/** Lets a limited number of tasks run at once, in the order they came. */
export class Slots {
  readonly #running = new Set<Waiter>();
  readonly #waiting = new Set<Waiter>();
  readonly #limit: () => number;

  constructor(limit: () => number) {
    this.#limit = limit;
  }

  /** `weigh` gives the share of a slot that the task takes. It may change while the task runs. */
  async run<T>(signal: AbortSignal, task: () => Promise<T>, weigh = (): number => 1): Promise<T> {
    let waiter!: Waiter;
    try {
      await abortable<void>(signal, (start) => {
        waiter = { weigh, start };
        this.#waiting.add(waiter);
        this.fill();
        return () => this.#waiting.delete(waiter);
      });
      throwIfAborted(signal);
      return await task();
    } finally {
      this.#running.delete(waiter);
      this.fill();
    }
  }

  fill(): void {
    for (const waiter of this.#waiting) {
      let used = 0;
      for (const { weigh } of this.#running) used += weigh();
      // The margin absorbs rounding in the sum of fractions.
      if (used > this.#limit() - 1e-6) return;
      this.#waiting.delete(waiter);
      this.#running.add(waiter);
      waiter.start();
    }
  }
}

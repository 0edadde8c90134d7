import { DEFAULTS } from '../contract.js';
import type { Reply } from '../http/request.js';

/** Files up to this size wait for round trips rather than for bandwidth. */
const SMALL_BYTES = 256 * 1024;
/** Small requests at once. Five leave the page one of HTTP/1.1's six connections. */
const PLAIN_STEPS = [DEFAULTS.concurrency, 5];
const MULTIPLEXED_STEPS = [DEFAULTS.concurrency, 10, 24];
/** A step must send this many times as much as the one below it. */
const LEAST_GAIN = 1.1;
/** On a link as slow as this, more requests could starve each other into a timeout. */
const SLOW_MS = 5000;
/** Rounds to wait after a fall. It is four times as long after each. */
const FIRST_WAIT = 2;
const OVERLOADED = [429, 503];

/** Those with requests on the wire. They share the browser's connections. */
const active = new Set<AdaptiveConcurrency>();

/** Finds out how many small files may travel at once, a round of requests at a time. */
export class AdaptiveConcurrency {
  #steps = PLAIN_STEPS;
  #step = 0;
  #inFlight = 0;
  /** Requests per millisecond, at each step. */
  readonly #rates: number[] = [];
  /** The first requests at a step are skipped: they open connections, and meet the load of the step before. */
  #round = { times: [] as number[], multiplexed: true, toSkip: 0 };
  #roundsToWait = 0;
  #nextWait = FIRST_WAIT;

  /** The share of an ordinary request's place that a file of this size takes. */
  weigh(size: number): number {
    const shared = this.#steps === PLAIN_STEPS && active.size > 1;
    return size > SMALL_BYTES || shared ? 1 : DEFAULTS.concurrency / this.#steps[this.#step]!;
  }

  /** Makes a request for a file of this size, and learns from how it goes. */
  async watch(size: number, send: () => Promise<Reply>): Promise<Reply> {
    const [round, began] = [this.#round, performance.now()];
    this.#inFlight++;
    active.add(this);
    try {
      const reply = await send();
      // Only a full load says what this step can do.
      const counts = size <= SMALL_BYTES && this.#inFlight > this.#steps[this.#step]! / 2;
      if (OVERLOADED.includes(reply.status)) this.backOff();
      else if (counts && round === this.#round) this.#note(performance.now() - began, reply);
      return reply;
    } finally {
      if (!--this.#inFlight) active.delete(this);
    }
  }

  /** The server is overloaded, or doesn't answer. */
  backOff(): void {
    if (this.#step) this.#nextWait *= 16;
    this.#fallTo(0);
  }

  #fallTo(step: number): void {
    this.#roundsToWait = this.#nextWait;
    this.#moveTo(step);
  }

  #moveTo(step: number): void {
    this.#step = step;
    this.#round = { times: [], multiplexed: true, toSkip: this.#steps[step]! };
  }

  #note(ms: number, { multiplexed = false }: Reply): void {
    const [round, step] = [this.#round, this.#step];
    if (round.toSkip-- > 0) return;
    round.multiplexed &&= multiplexed;
    if (round.times.push(ms) < this.#steps[step]!) return;
    const median = round.times.sort((a, b) => a - b)[round.times.length >> 1]!;
    const rate = this.#steps[step]! / median;
    this.#rates[step] = rate;
    const steps = round.multiplexed ? MULTIPLEXED_STEPS : PLAIN_STEPS;
    const isOtherLink = step > 0 && steps !== this.#steps;
    const highest = median > SLOW_MS ? 0 : steps.length - 1;
    this.#steps = steps;
    if (isOtherLink) {
      this.#moveTo(0);
    } else if (step > highest || (step && rate < this.#rates[step - 1]! * LEAST_GAIN)) {
      this.#fallTo(step - 1);
      this.#nextWait *= 4;
    } else if (step < highest && this.#roundsToWait-- <= 0) {
      this.#moveTo(step + 1);
    } else {
      // The same round, so that requests already on their way still count.
      Object.assign(round, { times: [], multiplexed: true });
    }
  }
}

import { abortable, asRecord, Slots, startTimer, warnOnce } from '@upload-zone/common';
import { GATEWAY_ERRORS } from '../http/reply-errors.js';
import { backoff } from './backoff.js';

/** With the default delays, about six minutes. */
const MOST_PROBES = 20;

/** Whether an error says that the server is away, rather than anything about the request. */
export function isAway(error: unknown): boolean {
  const { retryable, status } = asRecord(error);
  return !!retryable && (!status || GATEWAY_ERRORS.includes(status as number));
}

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

/** While a server that has answered before is down, lets only one request at a time try it. */
export class Outage {
  #abandoned = false;
  readonly #answered = new Set<string>();
  readonly #slots = new Slots(() => (this.state === 'down' ? 1 : Infinity));
  /** Of the latest request that went unanswered. */
  #url?: string;
  #origin?: string;
  /** Consecutive ones. */
  #failures = 0;
  #probes = 0;
  #wake?: () => void;

  /** One failure may be chance. Once it is `abandoned`, each file fails at its first error. */
  get state(): 'up' | 'down' | 'abandoned' {
    if (this.#abandoned) return 'abandoned';
    return this.#failures > 1 ? 'down' : 'up';
  }

  /** Runs an attempt when the outage is over, or as its probe. */
  whenUp<T>(signal: AbortSignal, firstDelay: number, attempt: () => Promise<T>): Promise<T> {
    return this.#slots.run(signal, async () => {
      if (this.state === 'down') {
        await abortable<void>(signal, (resolve) => {
          this.#wake = resolve;
          const timer = startTimer(backoff(firstDelay, this.#probes + 2), resolve);
          return () => clearTimeout(timer);
        });
      }
      if (this.state === 'down') this.#probes++;
      return attempt();
    });
  }

  noteReply(origin: string, status = 0): void {
    this.#answered.add(origin);
    if (origin === this.#origin && !GATEWAY_ERRORS.includes(status)) this.end();
  }

  noteNoReply(url: string, origin: string): void {
    if (isOffline()) return;
    this.#url = url;
    this.#origin = origin;
    if (this.#answered.has(origin)) this.#failures++;
    this.#abandoned ||= this.#probes >= MOST_PROBES;
    this.#slots.fill();
  }

  /** A file has failed for want of a server. If that never answered, the rest needn't try as long. */
  giveUpIfNeverReached(): void {
    if (!this.#origin || this.#answered.has(this.#origin)) return;
    this.#abandoned = true;
    warnOnce(`${this.#url} has never answered. Check the URL and its CORS headers.`, this.#origin);
  }

  end(): void {
    this.#abandoned = false;
    this.#failures = 0;
    this.#probes = 0;
    this.#wake?.();
    this.#slots.fill();
  }
}

import { asRecord } from '../../../common/src/is-record.js';
import { warnOnce } from '../../../common/src/warn.js';
import { abortable, startTimer } from '../../../common/src/signals.js';
import { Slots } from '../../../common/src/slots.js';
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

/** Holds one uploader's requests while a server that it knows is away, and lets one probe. */
export class Outage {
  /** The server is taken for gone, so each file fails at its first error. */
  hopeless = false;
  readonly #answered = new Set<string>();
  readonly #turns = new Slots(() => (this.holding ? 1 : Infinity));
  /** Of the latest request that went unanswered. */
  #url?: string;
  #origin?: string;
  /** In a row. */
  #failures = 0;
  #probes = 0;
  #wake?: () => void;

  /** One failure may be chance. */
  get holding(): boolean {
    return this.#failures > 1 && !this.hopeless;
  }

  /** Runs an attempt when the outage is over, or as its probe. */
  inTurn<T>(signal: AbortSignal, firstDelay: number, attempt: () => Promise<T>): Promise<T> {
    return this.#turns.run(signal, async () => {
      if (this.holding) {
        await abortable<void>(signal, (resolve) => {
          this.#wake = resolve;
          const timer = startTimer(backoff(firstDelay, this.#probes + 2), resolve);
          return () => clearTimeout(timer);
        });
      }
      if (this.holding) this.#probes++;
      return attempt();
    });
  }

  heardFrom(origin: string, status = 0): void {
    this.#answered.add(origin);
    if (origin === this.#origin && !GATEWAY_ERRORS.includes(status)) this.end();
  }

  missed(url: string, origin: string): void {
    if (isOffline()) return;
    this.#url = url;
    this.#origin = origin;
    if (this.#answered.has(origin)) this.#failures++;
    this.hopeless ||= this.#probes >= MOST_PROBES;
    this.#turns.fill();
  }

  /** A file has failed for want of a server. If that never answered, the rest needn't try as long. */
  blameSetUp(): void {
    if (!this.#origin || this.#answered.has(this.#origin)) return;
    this.hopeless = true;
    warnOnce(`${this.#url} has never answered. Check the URL and its CORS headers.`, this.#origin);
  }

  end(): void {
    this.hopeless = false;
    this.#failures = 0;
    this.#probes = 0;
    this.#wake?.();
    this.#turns.fill();
  }
}

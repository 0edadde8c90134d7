import { answerExample, type Answer } from './example-routes.js';
import { fateOf } from './network.js';
import { SimulatedReceiver } from './simulated-receiver.js';

/** Slow enough for progress to be seen. */
const BYTES_PER_MS = 2000;
const LEAST_MS = 300;
const TICK_MS = 50;

function sizeOf(body: unknown): number {
  const parts = body instanceof FormData ? [...body.values()] : [body];
  return parts.reduce<number>((sum, part) => sum + (part instanceof Blob ? part.size : 1), 0);
}

/**
 * The static site has no server. This takes the place of `XMLHttpRequest`, which only uploads use
 * here, so that the examples run just as they are written.
 */
export function simulateServer(libraryUrl: string): void {
  const receiver = new SimulatedReceiver(async (blob) =>
    (await import(/* @vite-ignore */ libraryUrl)).md5(blob),
  );

  class SimulatedRequest {
    static readonly DONE = 4;
    readonly upload: { onprogress?(event: object): void; onload?(): void } = {};
    onload?: () => void;
    onerror?: () => void;
    readyState = 0;
    status = 0;
    statusText = '';
    responseText = '';
    responseURL = '';
    #method = '';
    #timer?: ReturnType<typeof setInterval>;
    readonly #headers = new Headers();

    open(method: string, url: string): void {
      this.#method = method;
      this.responseURL = new URL(url, location.href).href;
    }

    setRequestHeader(name: string, value: string): void {
      this.#headers.append(name, value);
    }

    getAllResponseHeaders(): string {
      return 'content-type: application/json\r\n';
    }

    send(body?: unknown): void {
      const total = sizeOf(body);
      const { lost, delayMs } = fateOf(document.cookie, total);
      const [began, duration] = [Date.now(), LEAST_MS + total / BYTES_PER_MS + 3 * delayMs];
      this.#timer = setInterval(() => {
        const share = Math.min(1, (Date.now() - began) / duration);
        if (lost || share === 1) this.abort();
        if (lost) return this.onerror?.();
        this.upload.onprogress?.({ loaded: share * total, total });
        if (share === 1) void this.#finish(body);
      }, TICK_MS);
    }

    abort(): void {
      clearInterval(this.#timer);
    }

    async #finish(sent: unknown): Promise<void> {
      this.upload.onload?.();
      const url = new URL(this.responseURL);
      const { status, body }: Answer = url.pathname.startsWith('/api/')
        ? answerExample(
            url,
            this.#headers.get('authorization') ?? undefined,
            receiver.files.values(),
          )
        : await receiver.answer(
            this.#method,
            url,
            sent instanceof FormData ? sent : new FormData(),
          );
      Object.assign(this, {
        status,
        responseText: JSON.stringify(body) ?? '',
        readyState: SimulatedRequest.DONE,
      });
      this.onload?.();
    }
  }

  Object.assign(window, { XMLHttpRequest: SimulatedRequest });
}

// Lets a handler that is written for node:http take a web `Request` and give a `Response`.

import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { toWeb } from './web-stream.js';

const NO_BODY = [204, 304];

const requests = new WeakMap<IncomingMessage, Request>();

/** The `Request` that a message stands for, if it came through `fetch`. */
export function requestOf(req: IncomingMessage): Request | undefined {
  return requests.get(req);
}

/** As much of a `ServerResponse` as the handlers use. */
class WebResponse extends PassThrough {
  headersSent = false;
  readonly #headers = new Headers();
  readonly #onHead: (status: number, headers: Headers) => void;

  constructor(onHead: (status: number, headers: Headers) => void) {
    super();
    this.#onHead = onHead;
  }

  getHeader(name: string): string | undefined {
    return this.#headers.get(name) ?? undefined;
  }

  setHeader(name: string, value: unknown): void {
    this.#headers.set(name, String(value));
  }

  appendHeader(name: string, value: string): void {
    this.#headers.append(name, value);
  }

  writeHead(status: number, headers: OutgoingHttpHeaders = {}): this {
    for (const [name, value] of Object.entries(headers)) this.setHeader(name, value);
    this.headersSent = true;
    this.#onHead(status, this.#headers);
    return this;
  }
}

export function toFetch(
  handle: (req: IncomingMessage, res: ServerResponse) => void,
): (request: Request) => Promise<Response> {
  return async (request) => {
    if (request.bodyUsed)
      throw new TypeError('The body has been read. Pass the request on before anything reads it.');
    const { host, pathname, search } = new URL(request.url);
    const req = Object.assign(Readable.from(request.body ?? [], { objectMode: false }), {
      method: request.method,
      url: pathname + search,
      headers: { host, ...Object.fromEntries(request.headers) },
    }) as IncomingMessage;
    req.on('error', () => {}); // Its `close` tells the handler.
    requests.set(req, request);
    return new Promise((resolve) => {
      const res: WebResponse = new WebResponse((status, headers) => {
        const empty = request.method === 'HEAD' || NO_BODY.includes(status);
        // JSON is taken whole, so that a reply which nobody reads holds nothing up.
        const whole = headers.get('content-type')?.startsWith('application/json');
        if (empty) res.resume();
        if (empty || !whole)
          return resolve(new Response(empty ? null : toWeb(res), { status, headers }));
        resolve(
          res.toArray().then((pieces) => new Response(Buffer.concat(pieces), { status, headers })),
        );
      });
      res.on('error', () => {}); // Whoever reads the body hears of it.
      handle(req, res as unknown as ServerResponse);
    });
  };
}

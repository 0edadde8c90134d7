import { warnOnce } from '@upload-zone/common';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { ReceiverError, toReceiverError } from '../errors.js';
import { checkOrigin } from './cors.js';
import { requestOf, toFetch } from './fetch-adapter.js';
import { publicBase } from './forwarded.js';
import { checkSameOwner } from './same-owner.js';

export type Handler = (req: IncomingMessage, res: ServerResponse, next?: () => void) => void;

/** A handler that also serves `node:http2`, and frameworks which pass a web `Request`. */
export interface FetchHandler extends Handler {
  (req: Http2ServerRequest, res: Http2ServerResponse, next?: () => void): void;
  /** Both bodies are streamed. */
  fetch: (request: Request) => Promise<Response>;
}

type Owner = string | number | boolean | null | undefined;

export interface AccessOptions {
  /** Default `/uploads`. */
  basePath?: string;
  /** Returns the owner, who sees only their own files, or nothing to refuse. Default: one owner. Through `fetch`, it also gets the `Request`. */
  authorize?(req: IncomingMessage, request?: Request): Owner | Promise<Owner>;
  /** Origins of other sites whose pages may call, or `*`. */
  allowOrigins?: string[];
  /** Hears of each 5xx, and of what a start finds amiss. Default `console.error`. */
  onError?(error: Error): void;
}

export interface Call {
  req: IncomingMessage;
  res: ServerResponse;
  owner: string;
  /** The base path as the client sees it. */
  base: string;
  query: URLSearchParams;
  /** What the route's pattern captured. */
  id: string;
}

export type Route<Action = (call: Call) => Promise<void>> = [
  path: RegExp,
  methods: Record<string, Action>,
];

/** Browsers read a reply only once their request is out, so the rest of it is taken for a while. */
const LINGER_MS = 5000;

export function sendJson(res: ServerResponse, status: number, body: unknown): void {
  const text = Buffer.from(JSON.stringify(body));
  res.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    'content-length': text.length,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  res.end(text);
}

export function sendError(req: IncomingMessage, res: ServerResponse, error: ReceiverError): void {
  if (res.writableEnded) return;
  if (res.headersSent) return void res.destroy();
  if (error.status === 503) res.setHeader('retry-after', 1);
  sendJson(res, error.status, error);
  if (req.complete || req.destroyed) return;
  const timer = setTimeout(() => req.destroy(), LINGER_MS).unref();
  req.on('close', () => clearTimeout(timer)).resume();
}

/** Finds the base path in the URL, which Express shortens by the path that we are mounted on. */
function locate(
  req: IncomingMessage,
  basePath: string,
): { base: string; rest: string } | undefined {
  const {
    url = '',
    originalUrl = url,
    baseUrl = '',
  } = req as { url?: string; originalUrl?: string; baseUrl?: string };
  for (const base of [baseUrl + basePath, basePath]) {
    const rest = originalUrl.slice(base.length);
    if (originalUrl.startsWith(base) && /^($|[/?])/.test(rest)) return { base, rest };
  }
}

export function basePathOf({ basePath }: AccessOptions): string {
  return (basePath ?? '/uploads').replace(/^\/*/, '/').replace(/\/+$/, '');
}

/** What the receiver and the S3 signer share: base path, CORS, owner, routing and errors. */
export function createHandler<Action>(
  options: AccessOptions,
  routes: Route<Action>[],
  run: (action: Action, call: Call) => Promise<void>,
): FetchHandler {
  const { authorize = () => 'anonymous', allowOrigins = [], onError = console.error } = options;
  const basePath = basePathOf(options);
  const notFound = (): ReceiverError =>
    new ReceiverError('not-found', 'There is nothing at this URL.');

  async function handle(
    req: IncomingMessage,
    res: ServerResponse,
    base: string,
    rest: string,
  ): Promise<void> {
    checkOrigin(req, res, allowOrigins);
    if (req.method === 'OPTIONS') return void res.writeHead(204).end();
    const owner = await authorize(req, requestOf(req));
    if (!owner && owner !== 0) throw new ReceiverError('unauthorized', 'You need to sign in.');
    // An object would turn into the same text for everyone, and they would share their files.
    if (typeof owner === 'object')
      throw new TypeError('authorize() must return a string or a number.');
    if (owner === true)
      warnOnce(
        "authorize() returned true, so all users are one owner and see each other's files. Return the user's id.",
      );
    if (options.authorize) checkSameOwner(req, res, base, String(owner));

    const [, path = '', search] = /^\/?([^?]*?)\/?(?:\?(.*))?$/.exec(rest) ?? [];
    const [pattern, methods] = routes.find(([candidate]) => candidate.test(path)) ?? [];
    if (!pattern || !methods) throw notFound();
    const action = methods[req.method ?? ''];
    if (!action) {
      res.setHeader('allow', Object.keys(methods).join(', '));
      throw new ReceiverError('method-not-allowed', `This URL doesn't take ${req.method}.`);
    }
    const id = pattern.exec(path)?.[1] ?? '';
    await run(action, {
      req,
      res,
      owner: String(owner),
      base,
      query: new URLSearchParams(search),
      id,
    });
  }

  const handler = (
    request: IncomingMessage | Http2ServerRequest,
    response: ServerResponse | Http2ServerResponse,
    next?: () => void,
  ): void => {
    // HTTP/2's have all that we use of HTTP/1's.
    const req = request as IncomingMessage;
    const res = response as ServerResponse;
    const place = locate(req, basePath);
    if (!place) return next ? next() : sendError(req, res, notFound());
    handle(req, res, publicBase(req, place.base), place.rest).catch((thrown) => {
      const error = toReceiverError(thrown);
      sendError(req, res, error);
      if (error.status >= 500 || error.needsOperator) onError(error);
    });
  };
  return Object.assign(handler, { fetch: toFetch(handler) });
}

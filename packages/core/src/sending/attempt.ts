import { asRecord, untilAborted } from '@upload-zone/common';
import type { ControlRequest, Exchange, LazyTransport, ResolvedOptions } from '../contract.js';
import type { UploadFile } from '../file.js';
import { checkReply } from '../http/reply-errors.js';
import type { Reply, WireRequest } from '../http/request.js';
import { sendRequest } from '../http/send-request.js';
import { partOf } from '../http/url.js';
import { resolveFor } from '../options.js';
import type { AdaptiveConcurrency } from '../queue/adaptive-concurrency.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import { isAway, type Outage } from './outage.js';

/** The operating system may buffer this much, so progress can reach 100% while it is still sending. */
const BUFFER_BYTES = 4 * 2 ** 20;
/** How many times `idleTimeout` a reply may take, or a stall on a link that has proved slow. */
const REPLY_FACTOR = 10;
/** A request that still moves after this long has got past the buffers, to a server. */
const STEADY_MS = 3000;

/** The one way to add to every request, once its URL is final, or to learn from every reply. */
export interface Interceptor {
  /** Headers to add. Those that the request has already come first. */
  headersFor(request: WireRequest, file: UploadFile): Record<string, string> | undefined;
  /** Returns true to have a refused request sent once more, with the headers that it then gives. */
  onReply?(reply: Reply, request: WireRequest, file: UploadFile): boolean | void;
}

/** What an attempt needs of its uploader. The app may change the first two at any time. */
export interface AttemptContext {
  options: ResolvedOptions;
  transport: LazyTransport;
  readonly outage: Outage;
  readonly adaptive: AdaptiveConcurrency;
  readonly interceptors: Set<Interceptor>;
}

export function addedHeaders(
  { interceptors }: AttemptContext,
  request: WireRequest,
  file: UploadFile,
): Record<string, string> {
  const taken = Object.keys(request.headers ?? {}).map((name) => name.toLowerCase());
  const added = [...interceptors].flatMap((one) =>
    Object.entries(one.headersFor(request, file) ?? {}),
  );
  return Object.fromEntries(added.filter(([name]) => !taken.includes(name)));
}

/** One attempt at a request. `onProgress` is given for one that carries file bytes. */
export function createExchange(
  context: AttemptContext,
  file: TrackedFile,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
): Exchange {
  return async (given) => {
    const { options, transport, outage, adaptive } = context;
    const { url, idleTimeout = options.idleTimeout } = given;
    const origin = partOf(url, 'origin');
    const buffered = onProgress ? Math.min(1, file.size / BUFFER_BYTES) : 0;
    const request = {
      withCredentials: options.withCredentials,
      replyTimeout: options.replyTimeout ?? idleTimeout * REPLY_FACTOR * (1 + buffered),
      repeatable: !['POST', 'PATCH'].includes(given.method.toUpperCase()),
      ...given,
      idleTimeout: idleTimeout * file.timeoutFactor,
    };
    const began = Date.now();
    let sent = 0;
    const report = (fraction: number): void => {
      sent = fraction;
      if (Date.now() - began > STEADY_MS) outage.noteReply(origin);
      onProgress?.(fraction);
    };
    const send = async (mayResend: boolean): Promise<Reply> => {
      const headers = { ...addedHeaders(context, request, file), ...given.headers };
      const wire = { ...request, headers };
      const reply = await adaptive.watch(file.size, () =>
        (transport.request ?? sendRequest)(wire, signal, onProgress && report),
      );
      outage.noteReply(origin, reply.status);
      const wishes = Array.from(context.interceptors, (one) => one.onReply?.(reply, wire, file));
      return mayResend && wishes.includes(true) ? send(false) : reply;
    };
    try {
      const reply = await send(true);
      const judge = onProgress && reply.status < 300 ? options.isSuccess : undefined;
      return checkReply(
        request,
        reply,
        judge && (await untilAborted(signal, () => judge(reply, file))),
      );
    } catch (error) {
      if (isAway(error)) {
        outage.noteNoReply(url, origin);
        adaptive.backOff();
      }
      // No progress is reported while the system's buffers drain, so what looked like a stall may be a slow link.
      if (asRecord(error).code === 'timeout' && sent > 0 && sent < 1 && !given.idleTimeout) {
        file.timeoutFactor = Math.min(REPLY_FACTOR, file.timeoutFactor * 4);
      }
      throw error;
    }
  };
}

/** One attempt at a request without file bytes, with the app's headers. */
export async function sendControl(
  context: AttemptContext,
  file: TrackedFile,
  signal: AbortSignal,
  request: ControlRequest,
): Promise<Reply> {
  const headers = await untilAborted(signal, () =>
    resolveFor(file, context.options.headers, request.url),
  );
  const exchange = createExchange(context, file, signal);
  return exchange({ method: 'POST', ...request, headers: { ...headers, ...request.headers } });
}

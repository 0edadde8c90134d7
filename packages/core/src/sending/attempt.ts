import { asRecord } from '../../../common/src/is-record.js';
import { untilAborted } from '../../../common/src/signals.js';
import type { ControlRequest, Exchange, LazyTransport, ResolvedOptions } from '../contract.js';
import { checkReply } from '../http/reply-errors.js';
import type { Reply } from '../http/request.js';
import { sendRequest } from '../http/send-request.js';
import { partOf } from '../http/url.js';
import { resolveFor } from '../options.js';
import type { SignIn, TrackedFile } from '../queue/tracked-file.js';
import { isAway, type Outage } from './outage.js';

/** What a system's buffers may swallow at once. On a slow link it is long on its way. */
const BUFFER_BYTES = 4 * 2 ** 20;
const REPLY_FACTOR = 10;
/** A request that still moves after this long has got past the buffers, to a server. */
const STEADY_MS = 3000;
/** Our receiver names the signed-in user in this header, and refuses a request that names another. */
const OWNER = 'upload-owner';

/** What an attempt needs of its uploader. The app may change the first two at any time. */
export interface Settings {
  options: ResolvedOptions;
  transport: LazyTransport;
  readonly outage: Outage;
  /** Shared by the files added since the last reply, so that the next reply speaks for them all. */
  signIn: SignIn;
}

/** One attempt at a request. Those with `onProgress` carry file bytes, and the app judges them. */
export function createExchange(
  settings: Settings,
  file: TrackedFile,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
): Exchange {
  return async (given) => {
    const { options, transport, outage } = settings;
    const { url, idleTimeout = options.idleTimeout } = given;
    const { signIn } = file;
    const origin = partOf(url, 'origin');
    const buffered = onProgress ? Math.min(1, file.size / BUFFER_BYTES) : 0;
    const request = {
      withCredentials: options.withCredentials,
      replyTimeout: options.replyTimeout ?? idleTimeout * REPLY_FACTOR * (1 + buffered),
      repeatable: !['POST', 'PATCH'].includes(given.method.toUpperCase()),
      ...given,
      idleTimeout: idleTimeout * file.patience,
      headers: { ...(signIn.origin === origin && { [OWNER]: signIn.owner! }), ...given.headers },
    };
    if (options.finishHeaders) request.headers = await options.finishHeaders(request);
    const began = Date.now();
    let sent = 0;
    const report = (fraction: number): void => {
      sent = fraction;
      if (Date.now() - began > STEADY_MS) outage.heardFrom(origin);
      onProgress?.(fraction);
    };
    try {
      const reply = await (transport.request ?? sendRequest)(request, signal, onProgress && report);
      outage.heardFrom(origin, reply.status);
      const owner = reply.headers[OWNER];
      if (owner) {
        for (const one of [signIn, settings.signIn])
          if (!one.owner) Object.assign(one, { owner, origin });
        settings.signIn = {};
      }
      const judge = onProgress && reply.status < 300 ? options.isSuccess : undefined;
      return checkReply(
        request,
        reply,
        judge && (await untilAborted(signal, () => judge(reply, file))),
      );
    } catch (error) {
      if (isAway(error)) outage.missed(url, origin);
      // Full buffers drain without a sign, so what looked like a stall may be a slow link.
      if (asRecord(error).code === 'timeout' && sent > 0 && sent < 1 && !given.idleTimeout) {
        file.patience = Math.min(REPLY_FACTOR, file.patience * 4);
      }
      throw error;
    }
  };
}

/** One attempt at a request without file bytes, with the app's headers. */
export async function sendControl(
  settings: Settings,
  file: TrackedFile,
  signal: AbortSignal,
  request: ControlRequest,
): Promise<Reply> {
  const headers = await untilAborted(signal, () =>
    resolveFor(file, settings.options.headers, request.url),
  );
  const exchange = createExchange(settings, file, signal);
  return exchange({ method: 'POST', ...request, headers: { ...headers, ...request.headers } });
}

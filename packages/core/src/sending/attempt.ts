import { untilAborted } from '../async/signals.js';
import type { ControlRequest, Exchange, ResolvedOptions, Transport } from '../contract.js';
import type { UploadFile } from '../file.js';
import { checkReply } from '../http/reply-errors.js';
import type { Reply } from '../http/request.js';
import { sendRequest } from '../http/send-request.js';
import { resolveFor } from '../options.js';

/** Read for each attempt, since the app may change them at any time. */
export interface Settings {
  options: ResolvedOptions;
  transport: Transport;
}

/** One attempt at a request. Those with `onProgress` carry file bytes, and the app judges them. */
export function createExchange(
  settings: Settings,
  file: UploadFile,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
): Exchange {
  return async (request) => {
    const { withCredentials, idleTimeout, isSuccess } = settings.options;
    const send = settings.transport.request ?? sendRequest;
    const reply = await send({ withCredentials, idleTimeout, ...request }, signal, onProgress);
    const judged = isSuccess && onProgress && reply.status < 300;
    return checkReply(
      reply,
      judged ? await untilAborted(signal, () => isSuccess(reply, file)) : undefined,
    );
  };
}

/** One attempt at a request without file bytes, with the app's headers. */
export async function sendControl(
  settings: Settings,
  file: UploadFile,
  signal: AbortSignal,
  request: ControlRequest,
): Promise<Reply> {
  const headers = await untilAborted(signal, () => resolveFor(file, settings.options.headers));
  const exchange = createExchange(settings, file, signal);
  return exchange({ method: 'POST', ...request, headers: { ...headers, ...request.headers } });
}

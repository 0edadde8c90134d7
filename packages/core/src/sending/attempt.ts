import type { Services } from './services.js';
import type { UploadFile } from '../file.js';
import { resolveFor } from '../options.js';
import { checkReply } from '../http/reply-errors.js';
import { sendRequest, type Exchange, type Reply } from '../http/request.js';
import { untilAborted } from '../async/signals.js';
import type { ControlRequest } from '../contract.js';

/** One attempt at a request. Those with `onProgress` carry file bytes, and the app judges them. */
export function createExchange(
  services: Services,
  file: UploadFile,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
): Exchange {
  return async (request) => {
    const { withCredentials, idleTimeout, isSuccess } = services.options;
    const send = services.transport.request ?? sendRequest;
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
  services: Services,
  file: UploadFile,
  signal: AbortSignal,
  request: ControlRequest,
): Promise<Reply> {
  const headers = await untilAborted(signal, () => resolveFor(file, services.options.headers));
  const exchange = createExchange(services, file, signal);
  return exchange({ method: 'POST', ...request, headers: { ...headers, ...request.headers } });
}

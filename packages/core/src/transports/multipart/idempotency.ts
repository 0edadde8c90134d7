import type { Exchange } from '../../contract.js';
import type { Reply, WireRequest } from '../../http/request.js';
import { partOf } from '../../http/url.js';

const HEADER = 'Idempotency-Key';

/** URLs that have sent a key back, which is their promise to honour keys. */
const honouring = new Set<string>();

/** Adds the key for the page's own origin. Another's CORS rules might not allow the header. */
export async function exchangeWithKey(
  exchange: Exchange,
  request: WireRequest,
  key: string,
): Promise<Reply> {
  const { url, headers = {} } = request;
  const name = HEADER.toLowerCase();
  const appHasOne = Object.keys(headers).some((other) => other.toLowerCase() === name);
  if (appHasOne || partOf(url, 'origin') !== globalThis.location?.origin) return exchange(request);
  const reply = await exchange({
    ...request,
    headers: { ...headers, [HEADER]: `"${key}"` },
    repeatable: request.repeatable || honouring.has(url),
  });
  if (reply.headers[name]) honouring.add(url);
  return reply;
}

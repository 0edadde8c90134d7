import type { BatchMember, Chunk, Exchange } from '../../contract.js';
import type { Reply, WireRequest } from '../../http/request.js';
import { originOf } from '../../http/url.js';

const HEADER = 'Idempotency-Key';

/** URLs that have sent a key back, which is their promise to honour keys. */
const honouring = new Set<string>();

/**
 * The same for each attempt at the same bytes. A batch's key lists its files, whose ids share all
 * but a serial number, so that a server can know each again when it is resent alone.
 */
export function keyFor(members: BatchMember[], chunk?: Chunk): string {
  const ids = members.map(({ file }, index) => (index ? file.id.split('-')[1] : file.id));
  return `"${ids.join('.')}${chunk && chunk.count > 1 ? `/${chunk.index}` : ''}"`;
}

/** Adds the key for the page's own origin. Another's CORS rules might not allow the header. */
export async function exchangeWithKey(
  exchange: Exchange,
  request: WireRequest,
  key: string,
): Promise<Reply> {
  const { url, headers = {} } = request;
  const name = HEADER.toLowerCase();
  const appHasOne = Object.keys(headers).some((other) => other.toLowerCase() === name);
  if (appHasOne || originOf(url) !== globalThis.location?.origin) return exchange(request);
  const reply = await exchange({
    ...request,
    headers: { ...headers, [HEADER]: key },
    repeatable: request.repeatable || honouring.has(url),
  });
  if (reply.headers[name]) honouring.add(url);
  return reply;
}

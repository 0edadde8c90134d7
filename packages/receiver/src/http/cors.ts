import type { IncomingMessage, ServerResponse } from 'node:http';
import { ReceiverError } from '../errors.js';
import { forwardedHost } from './forwarded.js';

/** CORS headers alone wouldn't stop another site's form post, so a foreign origin is refused. */
export function checkOrigin(req: IncomingMessage, res: ServerResponse, allowed: string[]): void {
  const { origin, cookie } = req.headers;
  if (!origin || isOwnOrigin(req, origin)) return;
  const allowedByApp = res.getHeader('access-control-allow-origin');
  if (allowedByApp === origin) return;

  const named = allowed.includes(origin);
  if (!named && !allowed.includes('*') && allowedByApp !== '*') {
    throw new ReceiverError(
      'origin-not-allowed',
      `Pages on ${origin} may not use this server. If that is this site, have its proxy send X-Forwarded-Host, port included.`,
    );
  }
  // A browser would only hide the reply, by when the file has been stored in the user's name.
  if (!named && cookie) {
    throw new ReceiverError(
      'origin-not-allowed',
      `Pages on ${origin} may not send cookies. Name it in allowOrigins.`,
    );
  }
  if (allowedByApp === '*' && !named) return;
  res.appendHeader('vary', 'origin');
  res.setHeader('access-control-allow-origin', named ? origin : '*');
  if (named) res.setHeader('access-control-allow-credentials', 'true');
  res.setHeader(
    'access-control-expose-headers',
    'retry-after, content-disposition, content-range, upload-owner',
  );
  if (req.method !== 'OPTIONS') return;
  res.setHeader('access-control-allow-methods', 'GET, POST, PUT, DELETE');
  res.setHeader(
    'access-control-allow-headers',
    (req.headers['access-control-request-headers'] ?? '')
      .split(',')
      .filter((name) => !/forwarded/i.test(name))
      .join(),
  );
  res.setHeader('access-control-max-age', 7200);
}

/** Another site's page can't forge a proxy's header: that takes a preflight, which never allows it. */
function isOwnOrigin(req: IncomingMessage, origin: string): boolean {
  const { 'sec-fetch-site': site, ':authority': authority, host = authority } = req.headers;
  if (site === 'same-origin') return true;
  if (!URL.canParse(origin)) return false;
  const { protocol, hostname } = new URL(origin);
  const asUrl = (name: unknown): URL | undefined =>
    name && URL.canParse(`${protocol}//${name}`) ? new URL(`${protocol}//${name}`) : undefined;
  const forwarded = asUrl(forwardedHost(req));
  // Behind a proxy, Host may be only the address that it passes requests to.
  if (forwarded && forwarded.hostname !== hostname) return false;
  return asUrl(host)?.origin === origin || (!site && forwarded?.origin === origin);
}

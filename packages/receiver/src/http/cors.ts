import type { IncomingMessage, ServerResponse } from 'node:http';
import { ReceiverError } from '../errors.js';

/** CORS headers alone wouldn't stop another site's form post, so a foreign origin is refused. */
export function checkOrigin(req: IncomingMessage, res: ServerResponse, allowed: string[]): void {
  const { origin, host } = req.headers;
  if (!origin) return;
  const sameOrigin =
    req.headers['sec-fetch-site'] === 'same-origin' || origin.split('://')[1] === host;
  const allowedByApp = res.getHeader('access-control-allow-origin');
  if (sameOrigin || allowedByApp === origin || allowedByApp === '*') return;

  const named = allowed.includes(origin);
  if (!named && !allowed.includes('*')) {
    throw new ReceiverError('origin-not-allowed', `Pages on ${origin} may not use this server.`);
  }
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
    req.headers['access-control-request-headers'] ?? '',
  );
  res.setHeader('access-control-max-age', 7200);
}

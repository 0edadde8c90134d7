// What a proxy says of the request that it was sent.

import type { IncomingMessage } from 'node:http';

/** With several proxies, the first value is that of the one nearest to the browser. */
function first({ headers }: IncomingMessage, name: string): string {
  return String(headers[name] ?? '')
    .split(',')[0]!
    .trim();
}

/** The host that the browser asked for, with its port if the proxy gave that. */
export function forwardedHost(req: IncomingMessage): string {
  const host =
    first(req, 'x-forwarded-host') ||
    (/(?:^|;)\s*host="?([^;"]+)/i.exec(first(req, 'forwarded'))?.[1] ?? '');
  const port = first(req, 'x-forwarded-port');
  return host && port && !/:\d+$/.test(host) ? `${host}:${port}` : host;
}

/** The base path as the browser sees it. A prefix that isn't a plain path could name another site. */
export function publicBase(req: IncomingMessage, base: string): string {
  // Each proxy on the way adds the prefix that it has stripped.
  const prefix = String(req.headers['x-forwarded-prefix'] ?? '')
    .split(',')
    .map((one) => one.trim().replace(/\/+$/, ''))
    .join('');
  const stripped = !`${base}/`.startsWith(`${prefix}/`);
  return stripped && /^(\/(?!\.+(\/|$))[\w.~%@:+-]+)+$/.test(prefix) ? prefix + base : base;
}

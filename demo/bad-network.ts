import type { IncomingMessage, ServerResponse } from 'node:http';

const SLOW_BYTES_PER_MS = 1000;
const FLAKY_SHARE = 0.3;

/** Acts out the network that the large-file example asks for in a header. */
export function badNetwork(req: IncomingMessage, res: ServerResponse, next: () => void): void {
  const wanted = String(req.headers['x-demo-network']);
  const lost =
    wanted.includes('offline') || (wanted.includes('flaky') && Math.random() < FLAKY_SHARE);
  const delay = wanted.includes('slow')
    ? Number(req.headers['content-length']) / SLOW_BYTES_PER_MS
    : 0;
  if (lost) res.destroy();
  else if (delay) setTimeout(next, delay);
  else next();
}

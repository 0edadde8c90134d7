export const NETWORKS = ['good', 'slow', 'flaky', 'offline'];
export const COOKIE = 'demo-network';

const SLOW_BYTES_PER_MS = 1000;
const FLAKY_SHARE = 0.3;

/** What the network that the visitor has chosen does to a request of this size. */
export function fateOf(cookies: string, size: number): { lost: boolean; delayMs: number } {
  const network = new RegExp(`${COOKIE}=(\\w+)`).exec(cookies)?.[1];
  return {
    lost: network === 'offline' || (network === 'flaky' && Math.random() < FLAKY_SHARE),
    delayMs: network === 'slow' ? size / SLOW_BYTES_PER_MS : 0,
  };
}

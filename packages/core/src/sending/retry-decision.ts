import type { UploadError } from '../errors.js';
import { isAway } from './outage.js';

/** A request that took longer to fail may have been worked on, so it always uses up a retry. */
const QUICK_MS = 10_000;

export interface Failure {
  error: Pick<UploadError, 'retryable' | 'status'>;
  offline: boolean;
  /** What the queue knows of the server. `down` is an outage that is being waited out. */
  server: 'up' | 'down' | 'abandoned';
  durationMs: number;
  retriesLeft: number;
}

/**
 * What a failed request waits for before it is sent again, if it may be, and how many retries that
 * uses up. Whether it is worth repeating at all is then for `shouldRetry` and the error to say.
 */
export function decideRetry(failure: Failure): {
  wait: 'offline' | 'server' | 'retry' | undefined;
  cost: number;
} {
  const { error, offline, server, durationMs, retriesLeft } = failure;
  if (offline && error.retryable && !error.status) return { wait: 'offline', cost: 0 };
  const outage = isAway(error) ? server : 'up';
  const cost = outage === 'down' && durationMs <= QUICK_MS ? 0 : 1;
  if (cost > retriesLeft || outage === 'abandoned') return { wait: undefined, cost };
  return { wait: outage === 'down' ? 'server' : 'retry', cost };
}

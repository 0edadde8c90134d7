import { abortable, sleep, throwIfAborted, untilAborted } from '@upload-zone/common';
import { UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { backoff, LONGEST_DELAY } from './backoff.js';
import { isAway, isOffline, type Outage } from './outage.js';
import { decideRetry } from './retry-decision.js';
import { checkUnchanged } from './unchanged.js';

/** The one retry policy, for every request of every transport. */
export async function withRetry<T>(
  services: Services,
  file: TrackedFile,
  signal: AbortSignal,
  task: () => Promise<T>,
): Promise<T> {
  const { options, outage, given, queue, events, scheduler } = services;
  const onWait = (waiting: UploadFile['waiting']): void => {
    throwIfAborted(signal);
    if (file.waiting === waiting) return;
    queue.update(file, { waiting });
    events.emit('change', { file });
  };
  // An app that sets `retries` gets just so many, outage or not.
  const server = (): Outage['state'] => (given.retries == null ? outage.state : 'up');
  let began = 0;
  const inSlot = <Result>(work: () => Promise<Result>): Promise<Result> => {
    onWait(undefined);
    began = Date.now();
    return scheduler.requests.run(signal, work, () => services.weigh(file));
  };
  async function send(): Promise<T> {
    // Asked again in its slot, since an outage may have begun during the wait for that.
    const sent =
      server() !== 'down' && (await inSlot(async () => server() !== 'down' && [await task()]));
    if (sent) return sent[0]!;
    onWait('server');
    return outage.whenUp(signal, options.retryDelay, () => inSlot(task));
  }

  for (let attempt = 1, retriesLeft = options.retries; ;) {
    try {
      return await send();
    } catch (error) {
      throwIfAborted(signal);
      if (!(error instanceof UploadError)) throw error;
      if (error.code === 'network') await checkUnchanged(file.blob);
      const facts = { offline: isOffline(), server: server(), durationMs: Date.now() - began };
      const { wait, cost } = decideRetry({ ...facts, error, retriesLeft });
      retriesLeft -= cost;
      if (!wait) {
        if (isAway(error)) outage.giveUpIfNeverReached();
        throw error;
      }
      if (wait === 'offline') {
        onWait(wait);
        await online(signal);
        continue;
      }
      const choice = await untilAborted(signal, () =>
        options.shouldRetry?.(error, { file, attempt }),
      );
      if (typeof choice !== 'number' && !(choice ?? error.retryable)) throw error;
      // In an outage, the backoff is the queue's.
      const delay = wait === 'server' ? 0 : backoff(options.retryDelay, attempt);
      attempt++;
      onWait(wait);
      await sleep(
        typeof choice === 'number' ? choice : Math.max(error.retryAfter ?? 0, delay),
        signal,
      );
    }
  }
}

function online(signal: AbortSignal): Promise<unknown> {
  return abortable<unknown>(signal, (resolve) => {
    addEventListener('online', resolve);
    // The flag can be wrong, as on some VPNs, so try again now and then.
    const timer = setTimeout(resolve, isOffline() ? LONGEST_DELAY : 0);
    return () => {
      removeEventListener('online', resolve);
      clearTimeout(timer);
    };
  });
}

import { abortable, sleep, throwIfAborted, untilAborted } from '../../../common/src/signals.js';
import { UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { backoff, LONGEST_DELAY } from './backoff.js';
import { isAway, isOffline } from './outage.js';
import { checkUnchanged } from './unchanged.js';

/** A request that took longer to fail may have been worked on, so it always uses up a retry. */
const QUICK_MS = 10_000;

/** The one retry policy, for every request of every transport. */
export async function withRetry<T>(
  services: Services,
  file: TrackedFile,
  signal: AbortSignal,
  task: () => Promise<T>,
): Promise<T> {
  const { options, outage, patient, queue, events, scheduler } = services;
  const onWait = (waiting: UploadFile['waiting']): void => {
    throwIfAborted(signal);
    if (file.waiting === waiting) return;
    queue.update(file, { waiting });
    events.emit('change', { file });
  };
  const held = (): boolean => patient && outage.holding;
  let began = 0;
  const run = <Result>(work: () => Promise<Result>): Promise<Result> => {
    onWait(undefined);
    began = Date.now();
    return scheduler.requests.run(signal, work);
  };
  for (let attempt = 1, spent = 0; ;) {
    try {
      // Asked again in its slot, since an outage may have begun during the wait for that.
      const sent = !held() && (await run(async () => !held() && [await task()]));
      if (sent) return sent[0]!;
      onWait('server');
      return await outage.inTurn(signal, options.retryDelay, () => run(task));
    } catch (error) {
      throwIfAborted(signal);
      if (!(error instanceof UploadError)) throw error;
      if (error.code === 'network') await checkUnchanged(file.blob);
      // Time offline uses up no retries.
      if (error.retryable && !error.status && isOffline()) {
        onWait('offline');
        await online(signal);
        continue;
      }
      const away = isAway(error);
      const inOutage = away && held();
      if (!inOutage || Date.now() - began > QUICK_MS) spent++;
      if (spent > options.retries || (away && patient && outage.hopeless)) {
        if (away) outage.blameSetUp();
        throw error;
      }
      const choice = await untilAborted(signal, () =>
        options.shouldRetry?.(error, { file, attempt }),
      );
      if (typeof choice !== 'number' && !(choice ?? error.retryable)) throw error;
      // In an outage, the backoff is the queue's.
      const usual = Math.max(
        error.retryAfter ?? 0,
        inOutage ? 0 : backoff(options.retryDelay, attempt),
      );
      attempt++;
      onWait(inOutage ? 'server' : 'retry');
      await sleep(typeof choice === 'number' ? choice : usual, signal);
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

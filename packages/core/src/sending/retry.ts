import { abortable, sleep, untilAborted } from '../../../common/src/signals.js';
import { unreadable, UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { backoff, LONGEST_DELAY } from './backoff.js';
import { isAway, isOffline } from './outage.js';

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
    signal.throwIfAborted();
    if (file.waiting === waiting) return;
    queue.update(file, { waiting });
    events.emit('change', { file });
  };
  const held = (): boolean => patient && outage.holding;
  let began = 0;
  const run = (): Promise<T> => {
    onWait(undefined);
    began = Date.now();
    return scheduler.requests.run(signal, task);
  };
  for (let attempt = 1, spent = 0; ;) {
    try {
      if (!held()) return await run();
      onWait('server');
      return await outage.inTurn(signal, options.retryDelay, run);
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof UploadError)) throw error;
      if (error.code === 'network') await checkReadable(file.blob);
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

/** XHR reports a file that changed on disk as a plain network error. */
async function checkReadable(blob: Blob): Promise<void> {
  try {
    // A simulated DOM may lack the method, and has no disk.
    await blob.slice(0, 1).arrayBuffer?.();
  } catch (cause) {
    throw unreadable(cause);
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

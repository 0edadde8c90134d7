import { abortable, sleep, untilAborted } from '../async/signals.js';
import type { ResolvedOptions } from '../contract.js';
import { unreadable, UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';

const LONGEST_DELAY = 30_000;

export interface RetryContext {
  file: UploadFile;
  options: ResolvedOptions;
  signal: AbortSignal;
  onWait(reason: UploadFile['waiting']): void;
}

/** The one retry policy, for every request of every transport. */
export async function withRetry<T>(context: RetryContext, task: () => Promise<T>): Promise<T> {
  const { file, signal, onWait } = context;
  for (let attempt = 1; ;) {
    try {
      return await task();
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof UploadError)) throw error;
      if (error.code === 'network') await checkReadable(file.blob);
      // Time offline uses up no attempts.
      const offline = error.retryable && !error.status && globalThis.navigator?.onLine === false;
      const delay = offline ? 0 : await delayAfter(error, attempt++, context);
      onWait(offline ? 'offline' : 'retry');
      await (offline ? online(signal) : sleep(delay, signal));
      onWait(undefined);
    }
  }
}

/** Throws the error if there is to be no retry. */
async function delayAfter(
  error: UploadError,
  attempt: number,
  { file, options, signal }: RetryContext,
): Promise<number> {
  if (attempt > options.retries) throw error;
  const choice = await untilAborted(signal, () => options.shouldRetry?.(error, { file, attempt }));
  if (typeof choice === 'number') return choice;
  if (!(choice ?? error.retryable)) throw error;
  // Jitter keeps clients that failed together from returning together.
  const backoff = Math.min(LONGEST_DELAY, options.retryDelay * 2 ** (attempt - 1));
  return error.retryAfter ?? backoff * (0.5 + Math.random() / 2);
}

/** XHR reports a file that changed on disk as a plain network error. */
async function checkReadable(blob: Blob): Promise<void> {
  try {
    await blob.slice(0, 1).arrayBuffer();
  } catch (cause) {
    throw unreadable(cause);
  }
}

function online(signal: AbortSignal): Promise<unknown> {
  return abortable<unknown>(signal, (resolve) => {
    addEventListener('online', resolve);
    // The flag can be wrong, as on some VPNs, so try again now and then.
    const timer = setTimeout(resolve, navigator.onLine ? 0 : LONGEST_DELAY);
    return () => {
      removeEventListener('online', resolve);
      clearTimeout(timer);
    };
  });
}

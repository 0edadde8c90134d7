/** Chrome before 98 and Safari before 15.4 give a signal no reason. */
function reasonOf(signal: AbortSignal): unknown {
  return signal.reason ?? new DOMException('The operation was aborted.', 'AbortError');
}

/** The signal's method of this name, which Chrome before 100 and Safari before 15.4 lack. */
export function throwIfAborted(signal: AbortSignal): void {
  if (signal.aborted) throw reasonOf(signal);
}

/**
 * A promise that rejects as soon as the signal aborts. `start` may return a function that
 * stops its work, which is called however the promise ends.
 */
export function abortable<T>(
  signal: AbortSignal,
  start: (resolve: (value: T) => void, reject: (reason: unknown) => void) => (() => void) | void,
): Promise<T> {
  let stop: (() => void) | void;
  let onAbort: () => void;
  return new Promise<T>((resolve, reject) => {
    throwIfAborted(signal);
    onAbort = () => {
      stop?.();
      stop = undefined;
      reject(reasonOf(signal));
    };
    signal.addEventListener('abort', onAbort);
    stop = start(resolve, reject);
  }).finally(() => {
    signal.removeEventListener('abort', onAbort);
    stop?.();
  });
}

/** Stops waiting for work that may ignore the signal, such as an app's hook. */
export function untilAborted<T>(signal: AbortSignal, work: () => T | Promise<T>): Promise<T> {
  return abortable<T>(signal, (resolve, reject) => {
    Promise.resolve(work()).then(resolve, reject);
  });
}

/** A delay that is too long for `setTimeout` would otherwise end at once. */
export function startTimer(ms: number, onEnd: () => void): ReturnType<typeof setTimeout> {
  return setTimeout(onEnd, Math.min(ms, 2 ** 31 - 1));
}

export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return abortable<void>(signal, (resolve) => {
    const timer = startTimer(ms, resolve);
    return () => clearTimeout(timer);
  });
}

/** Runs work under a signal of its own, which also aborts when the work fails. */
export function scoped<T>(
  parent: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let succeeded = false;
  return abortable<T>(parent, (resolve, reject) => {
    work(controller.signal).then((value) => {
      succeeded = true;
      resolve(value);
    }, reject);
    return () => succeeded || controller.abort(parent.reason);
  });
}

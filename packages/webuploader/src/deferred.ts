// jQuery 1.x's Deferred, whose callbacks run at once. Pages rely on that order.

// A method's parameters are checked both ways, which lets a page's callback name its own types.
export type Callback = { method(...values: unknown[]): unknown }['method'];
type Callbacks = (Callback | Callback[] | null | undefined)[];

export interface LegacyPromise {
  state(): 'pending' | 'resolved' | 'rejected';
  done(...callbacks: Callbacks): this;
  fail(...callbacks: Callbacks): this;
  progress(...callbacks: Callbacks): this;
  always(...callbacks: Callbacks): this;
  then(done?: Callback | null, fail?: Callback | null, progress?: Callback | null): LegacyPromise;
  pipe: LegacyPromise['then'];
  catch(fail: Callback): LegacyPromise;
  promise(target?: object): LegacyPromise;
}

type Firing = Record<'resolve' | 'reject' | 'notify', (...values: unknown[]) => LegacyDeferred> &
  Record<
    'resolveWith' | 'rejectWith' | 'notifyWith',
    (context: unknown, values?: ArrayLike<unknown>) => LegacyDeferred
  >;

export interface LegacyDeferred extends LegacyPromise, Firing {}

const CHANNELS = [
  ['resolve', 'done', 'resolved'],
  ['reject', 'fail', 'rejected'],
  ['notify', 'progress', 'pending'],
] as const;

export function isPromise(value: unknown): value is LegacyPromise {
  return typeof (value as Partial<LegacyPromise> | null | undefined)?.then === 'function';
}

/** Has `target` end as `source` does, whether that is jQuery's, ours or a native promise. */
function follow(
  source: LegacyPromise,
  target: Pick<LegacyDeferred, 'resolve' | 'reject' | 'notify'>,
): void {
  if (typeof source.done === 'function')
    source.done(target.resolve).fail(target.reject).progress?.(target.notify);
  else
    source.then(
      (value) => void target.resolve(value),
      (reason) => void target.reject(reason),
    );
}

export function Deferred(start?: (deferred: LegacyDeferred) => void): LegacyDeferred {
  let state: ReturnType<LegacyPromise['state']> = 'pending';
  const deferred = {} as LegacyDeferred;
  const promise = {
    state: () => state,
    always(...callbacks) {
      return this.done(...callbacks).fail(...callbacks);
    },
    then: (...filters) =>
      Deferred((next) =>
        CHANNELS.forEach(([fire, listen], index) =>
          deferred[listen](function (this: unknown, ...values) {
            const result = filters[index]?.apply(this, values);
            if (isPromise(result)) follow(result, next);
            else next[`${fire}With`](this, filters[index] ? [result] : values);
          }),
        ),
      ).promise(),
    catch: (fail) => promise.then(null, fail),
    promise: (target) => (target ? Object.assign(target, promise) : promise),
  } as LegacyPromise;
  promise.pipe = promise.then;

  for (const [fire, listen, outcome] of CHANNELS) {
    const listeners: Callback[] = [];
    let latest: [context: unknown, values: unknown[]] | undefined;
    promise[listen] = function (...callbacks) {
      for (const callback of callbacks.flat()) {
        if (typeof callback !== 'function') continue;
        listeners.push(callback);
        if (latest) callback.apply(...latest);
      }
      return this;
    };
    deferred[`${fire}With`] = (context, values = []) => {
      if (state !== 'pending') return deferred;
      state = outcome;
      latest = [context, Array.from(values)];
      for (const listener of [...listeners]) listener.apply(...latest);
      return deferred;
    };
    deferred[fire] = (...values) => deferred[`${fire}With`](promise, values);
  }
  Object.assign(deferred, promise);
  start?.call(deferred, deferred);
  return deferred;
}

/** Resolves when all have, with a value for each; rejects with the first that does. */
export function when(...items: unknown[]): LegacyPromise {
  const all = Deferred();
  const results = [...items];
  let waiting = items.filter(isPromise).length;
  if (!waiting) all.resolve(...results);
  items.forEach((item, index) => {
    if (!isPromise(item)) return;
    const resolve = (...values: unknown[]): LegacyDeferred => {
      if (items.length === 1) return all.resolve(...values);
      results[index] = values.length > 1 ? values : values[0];
      waiting--;
      return waiting ? all : all.resolve(...results);
    };
    follow(item, { ...all, resolve });
  });
  return all.promise();
}

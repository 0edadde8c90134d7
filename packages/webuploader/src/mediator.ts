import type { Callback } from './deferred.js';

interface Subscription {
  name: string;
  callback: Callback;
  context: unknown;
  once: boolean;
}

const subscriptions = new WeakMap<object, Subscription[]>();

const namesIn = (names = ''): string[] => names.split(/\s+/).filter(Boolean);

function subscribe(
  target: object,
  names: string,
  callback: Callback | undefined,
  context: unknown,
  once: boolean,
): void {
  if (!callback) return;
  const added = namesIn(names).map((name) => ({ name, callback, context, once }));
  subscriptions.set(target, [...(subscriptions.get(target) ?? []), ...added]);
}

function unsubscribe(target: object, matches: (subscription: Subscription) => boolean): void {
  subscriptions.set(target, subscriptions.get(target)?.filter((other) => !matches(other)) ?? []);
}

function dispatch(target: object, name: string, values: unknown[]): boolean {
  return (subscriptions.get(target) ?? []).every((subscription) => {
    if (subscription.name !== name) return true;
    if (subscription.once) unsubscribe(target, (other) => other === subscription);
    return subscription.callback.apply(subscription.context ?? target, values) !== false;
  });
}

/** WebUploader's events: a listener that returns false stops the rest. */
export class Events {
  on(names: string, callback?: Callback, context?: unknown): this {
    subscribe(this, names, callback, context, false);
    return this;
  }

  once(names: string, callback?: Callback, context?: unknown): this {
    subscribe(this, names, callback, context, true);
    return this;
  }

  off(names?: string, callback?: Callback, context?: unknown): this {
    const wanted = namesIn(names);
    unsubscribe(
      this,
      (found) =>
        (!wanted.length || wanted.includes(found.name)) &&
        (!callback || callback === found.callback) &&
        (!context || context === found.context),
    );
    return this;
  }

  /** Returns false if a listener did. */
  trigger(name: string, ...values: unknown[]): boolean {
    return dispatch(this, name, values) && dispatch(this, 'all', [name, ...values]);
  }
}

/** Hears every uploader's events last. */
export const Mediator = Object.assign(new Events(), {
  installTo<Target extends object>(target: Target): Target & Events {
    const { on, once, off, trigger } = Events.prototype;
    return Object.assign(target, { on, once, off, trigger });
  },
});

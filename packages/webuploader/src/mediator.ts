import type { Callback } from './deferred.js';
import { listMethods } from './objects.js';

interface Subscription {
  name: string;
  callback: Callback;
  context: unknown;
  once: boolean;
}

/** A plain property, so that a proxy or a copy of the object has the same listeners. */
function subscriptionsOf(target: object): Subscription[] {
  const holder = target as { _events?: Subscription[] };
  holder._events ??= [];
  return holder._events;
}

const namesIn = (names?: string): string[] => (names || '').split(/\s+/).filter(Boolean);

function subscribe(
  target: object,
  names: string,
  callback: Callback | undefined,
  context: unknown,
  once: boolean,
): void {
  if (!callback) return;
  for (const name of namesIn(names))
    subscriptionsOf(target).push({ name, callback, context, once });
}

function unsubscribe(target: object, matches: (subscription: Subscription) => boolean): void {
  const all = subscriptionsOf(target);
  all.splice(0, all.length, ...all.filter((other) => !matches(other)));
}

/** Calls the listeners of one name, until one returns false. */
export function dispatch(target: object, name: string, values: unknown[]): boolean {
  return subscriptionsOf(target)
    .filter((subscription) => subscription.name === name)
    .every((subscription) => {
      if (subscription.once) unsubscribe(target, (other) => other === subscription);
      return subscription.callback.apply(subscription.context || target, values) !== false;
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
listMethods(Events);

/** Hears every uploader's events last. */
export const Mediator = Object.assign(new Events(), {
  installTo<Target extends object>(target: Target): Target & Events {
    const { on, once, off, trigger } = Events.prototype;
    return Object.assign(target, { on, once, off, trigger });
  },
});
// Pages also copy the mediator to get its methods, and must not get its listeners with them.
Object.defineProperty(Mediator, '_events', { value: [], writable: true });

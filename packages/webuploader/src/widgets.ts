import { Deferred, isPromise, when, type Callback } from './deferred.js';
import type { Owner } from './owner.js';

type WidgetsOwner = Owner<'options' | 'request'>;

/** Handlers by command. Built-in features and the page's hooks are the same kind of thing. */
export type Commands = Record<string, Callback | undefined>;

export interface Registration<Uploader = WidgetsOwner> {
  name: string;
  create: (owner: Uploader) => Commands;
}

let registered: Registration[] = [];

export function register(first: Record<string, unknown>, second?: Record<string, unknown>): void {
  const members = second ?? first;
  const hyphenated = Object.keys(first)
    .filter((key) => !key.startsWith('_'))
    .map((key) => [key.replace(/[A-Z]/g, '-$&').toLowerCase(), key]);
  const { name, ...names } = {
    init: 'init',
    destroy: 'destroy',
    ...(second ? first : Object.fromEntries(hyphenated)),
  } as Record<string, unknown>;

  registered.push({
    name: String((name && first.name) ?? 'anonymous'),
    create(owner) {
      const widget = Object.assign(Object.create(members), {
        owner,
        options: owner.options,
        request: owner.request.bind(owner),
      });
      const handlers = Object.entries(names).map(([command, method]) => [
        command,
        typeof method === 'string' ? widget[method] : method,
      ]);
      return Object.fromEntries(
        handlers
          .filter(([, handler]) => typeof handler === 'function')
          .map(([command, handler]) => [command, handler.bind(widget)]),
      );
    },
  });
}

export function unRegister(name: string): void {
  if (name !== 'anonymous') registered = registered.filter((other) => other.name !== name);
}

export function createWidgets<Uploader extends WidgetsOwner>(
  owner: Uploader,
  builtIn: Registration<Uploader>[],
): Commands[] {
  const disabled = [owner.options.disableWidgets ?? []]
    .flat()
    .join()
    .split(/[\s,]+/);
  return [...builtIn, ...registered]
    .filter(({ name }) => !disabled.includes(name))
    .map(({ create }) => create(owner));
}

/** Starts every handler. With a callback or a promise among the results, it waits for them all. */
export function runCommand(
  widgets: Commands[],
  command: string,
  values: unknown[],
  callback?: Callback,
): unknown {
  const results = widgets.flatMap((widget) =>
    widget[command] ? [widget[command](...values)] : [],
  );
  const promises = results.filter(isPromise);
  if (!callback && !promises.length) return results[0];
  const later = when(...promises).then((...outcome) =>
    Deferred((next) => queueMicrotask(() => next.resolve(...outcome))),
  );
  return callback ? later.then(callback) : later;
}

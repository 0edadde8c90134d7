import { Deferred, isPromise, when, type Callback } from './deferred.js';
import { forPage } from './host/page-deferred.js';
import { deepMerge } from './objects.js';
import type { Owner } from './owner.js';
import { release } from './release.js';

/** Handlers by command. Built-in features and the page's hooks are the same kind of thing. */
export type Commands = Record<string, Callback | undefined>;

interface Registration {
  name: string;
  create: (owner: Owner) => Commands;
}

let registered: Registration[] = [];

export function addWidget(name: string, create: Registration['create']): void {
  registered.push({ name, create });
}

/** With no map of commands, each public method answers to its own name, hyphenated. */
function commandsOf(members: Record<string, unknown>): Record<string, unknown> {
  if (release('hooksNeedAMap')) return {};
  const keys = Object.keys(members).filter((key) => !key.startsWith('_'));
  return Object.fromEntries(keys.map((key) => [key.replace(/[A-Z]/g, '-$&').toLowerCase(), key]));
}

export function register(first: Record<string, unknown>, second?: Record<string, unknown>): void {
  const members = deepMerge(second ?? first);
  const methods = { init: 'init', destroy: 'destroy', ...(second ? first : commandsOf(first)) };

  addWidget(String(first.name ?? 'anonymous'), (owner) => {
    const widget = Object.assign(Object.create(members), { owner, options: owner.options });
    widget.request ??= (...values: Parameters<Owner['request']>) => owner.request(...values);
    const handlers = Object.entries<unknown>(methods).map(([command, method]) => [
      command,
      typeof method === 'string' ? widget[method] : method,
    ]);
    return Object.fromEntries(
      handlers
        .filter(([, handler]) => typeof handler === 'function')
        .map(([command, handler]) => [command, handler.bind(widget)]),
    );
  });
}

export function unRegister(name: string): void {
  if (name !== 'anonymous') registered = registered.filter((other) => other.name !== name);
}

export function createWidgets(owner: Owner): Commands[] {
  const disabled = String(owner.options.disableWidgets ?? '').split(/[\s,]+/);
  return registered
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
  return forPage(callback ? later.then(callback) : later);
}

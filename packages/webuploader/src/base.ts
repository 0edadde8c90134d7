import { hasOwn } from '@upload-zone/common';
import { isPromise, type Callback } from './deferred.js';
import { Deferred, when } from './host/page-deferred.js';
import { deepMerge } from './objects.js';

let serial = 0;

const agent = globalThis.navigator?.userAgent ?? '';

/** Each name whose pattern matches the user agent, with the version that it captured. */
function versions(patterns: Record<string, RegExp>): Record<string, number> {
  return Object.fromEntries(
    Object.entries(patterns).flatMap(([name, pattern]) => {
      const version = pattern.exec(agent)?.[1];
      return version ? [[name, parseFloat(version.replace('_', '.'))]] : [];
    }),
  );
}

/** WebUploader's general-purpose functions, which pages use for their own code too. */
export const Base = {
  Deferred,
  when,
  isPromise,
  browser: versions({
    webkit: /WebKit\/([\d.]+)/,
    chrome: /(?:Chrome|CriOS)\/([\d.]+)/,
    firefox: /Firefox\/([\d.]+)/,
    safari: /Safari\/([\d.]+)/,
    opera: /OPR\/([\d.]+)/,
  }),
  os: versions({ android: /Android[\s/]+([\d.]+)/, ios: /(?:iPad|iPod|iPhone).*?OS ([\d_]+)/ }),
  noop(): void {},
  log: (...values: unknown[]): void => console.log(...values),
  nextTick: (callback: Callback): void => void setTimeout(callback, 1),
  bindFn: (callback: Callback, context: unknown): Callback => callback.bind(context),
  slice: <T>(items: ArrayLike<T>, start?: number, end?: number): T[] =>
    Array.from(items).slice(start, end),

  guid(prefix?: string): string {
    // No longer than WebUploader's, which servers keep in columns of a fixed width.
    const random = Array.from(crypto.getRandomValues(new Uint16Array(5)), (word) =>
      word.toString(32),
    );
    return (
      (prefix || 'wu_') + [Date.now().toString(32), ...random, (serial++).toString(32)].join('')
    );
  },

  formatSize(size: number, decimals?: number, given?: string[]): string {
    const units = given ?? ['B', 'K', 'M', 'G', 'TB'];
    let unit = 0;
    for (; size > 1024 && unit < units.length - 1; unit++) size /= 1024;
    return (units[unit] === 'B' ? size : size.toFixed(decimals || 2)) + units[unit]!;
  },

  /** Subclasses a constructor function. */
  inherits(parent: Callback, members?: object, statics?: object): Callback {
    const own =
      typeof members === 'function'
        ? members
        : hasOwn(members ?? {}, 'constructor') && members!.constructor;
    const child = (own ||
      function (this: object, ...values: unknown[]) {
        return parent.apply(this, values);
      }) as Callback;
    child.prototype = Object.assign(Object.create(parent.prototype), deepMerge(members));
    return Object.assign(child, deepMerge(parent, statics), { __super__: parent.prototype });
  },
};

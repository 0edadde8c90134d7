// jQuery's rules for copying objects, which decide what reaches the server.

import { classOf } from '@upload-zone/common';

/** Holds for an object literal of any frame. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (classOf(value) !== 'Object') return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Inherited properties count, and those that are undefined don't. */
function entriesOf(source: unknown): [string, unknown][] {
  const found: [string, unknown][] = [];
  const record = source as Record<string, unknown>;
  for (const key in record) {
    if (key !== '__proto__' && record[key] !== undefined) found.push([key, record[key]]);
  }
  return found;
}

export function extend<Target extends object>(target: Target, ...sources: unknown[]): Target {
  return Object.assign(target, Object.fromEntries(sources.flatMap(entriesOf)));
}

function copy(value: unknown, onto?: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => copy(item));
  return isPlainObject(value) ? deepMerge(isPlainObject(onto) ? onto : {}, value) : value;
}

/** Plain objects are merged and copied; anything else, such as an element, is taken as it is. */
export function deepMerge(...sources: unknown[]): Record<string, unknown> {
  const merged = new Map<string, unknown>();
  for (const [key, value] of sources.flatMap(entriesOf))
    merged.set(key, copy(value, merged.get(key)));
  return Object.fromEntries(merged);
}

/** Pages copy and wrap methods with `for…in`, which passes over a class's. */
export function listMethods({ prototype }: { prototype: object }): void {
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (name !== 'constructor') Object.defineProperty(prototype, name, { enumerable: true });
  }
}

import { asRecord } from '@upload-zone/common';

/** The little that the facade asks of jQuery or Zepto. */
export interface Dollar {
  (target: unknown): ArrayLike<Element>;
  Deferred?: (start?: unknown) => unknown;
}

const asDollar = (value: unknown): Dollar | undefined =>
  typeof value === 'function' ? (value as Dollar) : undefined;

function findGlobal(): Dollar | undefined {
  const page = asRecord(globalThis);
  return asDollar(page.jQuery) ?? asDollar(page.Zepto);
}

// Taken at load, since `jQuery.noConflict(true)` may hide it afterwards.
let known = findGlobal();

/** The page's jQuery, if it has one. */
export function getDollar(): Dollar | undefined {
  return known ?? findGlobal();
}

export function setDollar(value: unknown): void {
  known = asDollar(value) ?? known;
}

import { warnOnce } from '@upload-zone/common';

/**
 * Whether the elements can work here. Listeners that end with a signal are the newest feature that
 * has no fallback, and one that no polyfill is likely to fake.
 */
export function meetsBrowserFloor(): boolean {
  let supported = typeof document === 'undefined';
  const probe = {
    get signal(): undefined {
      supported = true;
      return undefined;
    },
  };
  globalThis.document?.createElement('div').addEventListener('probe', () => {}, probe);
  if (!supported) {
    warnOnce(
      'This browser is too old: the elements need Chrome 92, Firefox 102 or Safari 15. A file input inside the zone still works.',
    );
  }
  return supported;
}

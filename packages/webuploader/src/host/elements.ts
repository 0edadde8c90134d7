import { asRecord, warnOnce } from '@upload-zone/common';
import type { Target } from '../options.js';
import { getDollar } from './dollar.js';

/** What `$(target)` finds, in any frame. */
export function elementsOf(target: Target | undefined | null): HTMLElement[] {
  if (!target) return [];
  // A form and a window have a length too.
  if (typeof asRecord(target).addEventListener === 'function') return [target as HTMLElement];
  const found =
    typeof target === 'string'
      ? (getDollar()?.(target) ?? document.querySelectorAll(target))
      : (target as ArrayLike<Element>);
  return Array.from(found) as HTMLElement[];
}

/** The elements that an option names. */
export function containersOf(option: string, target: Target | undefined | null): HTMLElement[] {
  const found = elementsOf(target);
  if (target && !found.length) {
    const shown = typeof target === 'string' ? ` "${target}"` : '';
    warnOnce(`WebUploader's ${option}${shown} matches nothing. Put the element in the page first.`);
  }
  return found;
}

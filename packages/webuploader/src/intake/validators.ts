import { unwrapFile, type LegacyFile } from '../file.js';
import type { Owner } from '../owner.js';
import { release } from '../release.js';
import type { Commands } from '../widgets.js';

/** The sdbm hash, as in WebUploader's `__hash`, which pages keep and compute for themselves. */
function sdbm(text: string): number {
  return text
    .split('')
    .reduce((hash, unit) => unit.charCodeAt(0) + (hash << 6) + (hash << 16) - hash, 0);
}

/** Different files can share a hash, so it decides only when the page has set it. */
function identify(file: LegacyFile): string {
  const usual = sdbm(file.name + file.size + file.lastModifiedDate);
  file.__hash ||= usual;
  if (file.__hash !== usual) return String(file.__hash);
  return `${file.size}/${Number(file.lastModifiedDate) || file.lastModifiedDate}/${file.name}`;
}

/** The limits and the duplicate check. Unlike core's, they answer at once, as pages expect. */
function enforceLimits(owner: Owner): void {
  const { fileNumLimit, fileSizeLimit, fileSingleSizeLimit: maxSize, duplicate } = owner.options;
  const maxCount = parseInt(String(fileNumLimit), 10);
  const maxTotal = parseInt(String(fileSizeLimit), 10);
  /** The size that each file came with. */
  const counted = new Map<LegacyFile, number>();
  const keyOf = new WeakMap<LegacyFile, string>();
  const keys = new Set<string | undefined>();
  const reported = new Set<string>();
  let total = 0;
  let justRemoved: LegacyFile | undefined;

  function refuse(code: string, ...values: unknown[]): false {
    // The queue's own limits are reported once for a batch of files.
    if (reported.has(code)) return false;
    if (code.startsWith('Q_')) {
      reported.add(code);
      queueMicrotask(() => reported.delete(code));
    }
    owner.trigger('error', code, ...values);
    return false;
  }

  function check(file: LegacyFile): boolean {
    justRemoved = undefined;
    if (maxCount) {
      const ask = (): boolean =>
        owner.trigger('beforeFileQueuedCheckfileNumLimit', file, counted.size);
      if (!release('hasNoCountEvent') && !ask()) return false;
      if (counted.size >= maxCount) refuse('Q_EXCEED_NUM_LIMIT', maxCount, file);
      // Again, since a page may make room when it hears of the error.
      if (counted.size >= maxCount) return false;
    }
    if (maxTotal && total + file.size > maxTotal)
      return refuse('Q_EXCEED_SIZE_LIMIT', maxTotal, file);
    if (maxSize && file.size > maxSize) {
      file.setStatus('invalid', 'exceed_size');
      return refuse('F_EXCEED_SIZE', ...(release('omitsSizeLimit') ? [file] : [maxSize, file]));
    }
    if (duplicate) return true;
    const key = identify(file);
    if (keys.has(key)) return refuse('F_DUPLICATE', file);
    keyOf.set(file, key);
    return true;
  }

  function count(given: LegacyFile): void {
    const file = unwrapFile(given) ?? given;
    // An earlier listener may have removed it already.
    if (counted.has(file) || file === justRemoved) return;
    const size = file?.size || 0;
    counted.set(file, size);
    total += size;
    keys.add(keyOf.get(file));
  }

  function discount(given: LegacyFile): void {
    const file = unwrapFile(given) ?? given;
    if (!counted.has(file)) justRemoved = file;
    total -= counted.get(file) ?? 0;
    counted.delete(file);
    keys.delete(keyOf.get(file));
    keyOf.delete(file);
  }

  function forgetCounts(): void {
    counted.clear();
    total = 0;
  }

  owner.on('beforeFileQueued', check).on('fileQueued', count).on('fileDequeued', discount);
  owner.on('reset', forgetCounts).on('reset', () => keys.clear());
  if (release('limitsPerRound')) owner.on('uploadFinished', forgetCounts);
}

export function validators(owner: Owner): Commands {
  let attached = false;
  function attach(): void {
    if (attached) return;
    attached = true;
    enforceLimits(owner);
  }
  return {
    // Late, so that the options and listeners that a page sets right after `create` count first.
    init: () => void (release('checksLimitsFirst') ? attach() : setTimeout(attach)),
    'add-file': attach,
  };
}

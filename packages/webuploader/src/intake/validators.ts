import type { LegacyFile } from '../file.js';
import type { Owner } from '../owner.js';
import type { Commands } from '../widgets.js';

/** The limits and the duplicate check. Unlike core's, they answer at once, as pages expect. */
export function validators(owner: Owner<'options' | 'trigger' | 'on'>): Commands {
  const [maxCount, maxTotal, maxSize] = [
    'fileNumLimit',
    'fileSizeLimit',
    'fileSingleSizeLimit',
  ].map((name) => Number(owner.options[name]) || Infinity) as [number, number, number];
  const { duplicate } = owner.options;
  const counted = new Map<LegacyFile, { key: string; size: number }>();
  const keys = new Set<string>();
  const reported = new Set<string>();
  let total = 0;

  const keyOf = (file: LegacyFile): string =>
    `${file.size}/${Number(file.lastModifiedDate)}/${file.name}`;

  function refuse(code: string, ...values: unknown[]): false {
    // The queue's own limits are reported once for a batch of files.
    if (!reported.has(code)) owner.trigger('error', code, ...values);
    if (code.startsWith('Q_')) {
      reported.add(code);
      queueMicrotask(() => reported.delete(code));
    }
    return false;
  }

  function check(file: LegacyFile): boolean {
    if (
      maxCount < Infinity &&
      !owner.trigger('beforeFileQueuedCheckfileNumLimit', file, counted.size)
    )
      return false;
    if (counted.size >= maxCount) return refuse('Q_EXCEED_NUM_LIMIT', maxCount, file);
    if (total + file.size > maxTotal) return refuse('Q_EXCEED_SIZE_LIMIT', maxTotal, file);
    if (file.size > maxSize) {
      file.setStatus('invalid', 'exceed_size');
      return refuse('F_EXCEED_SIZE', maxSize, file);
    }
    return duplicate || !keys.has(keyOf(file)) || refuse('F_DUPLICATE', file);
  }

  function count(file: LegacyFile): void {
    counted.set(file, { key: keyOf(file), size: file.size });
    keys.add(keyOf(file));
    total += file.size;
  }

  function discount(file: LegacyFile): void {
    const share = counted.get(file);
    if (!share) return;
    counted.delete(file);
    keys.delete(share.key);
    total -= share.size;
  }

  let attached = false;
  // Late, so that the listeners that a page adds right after `create` have their say first.
  function attach(): void {
    if (attached) return;
    attached = true;
    owner.on('beforeFileQueued', check).on('fileQueued', count).on('fileDequeued', discount);
    owner.on('reset', () => [...counted.keys()].forEach(discount));
  }

  return { init: () => void setTimeout(attach), 'add-file': attach };
}

import { asRecord } from '@upload-zone/common';
import { LegacyFile, unwrapFile, type FileStatus } from '../file.js';
import { fileOf, type Addable, type FileOrId, type Owner } from '../owner.js';
import { release } from '../release.js';
import { bytesOf, FileSource } from '../source.js';
import type { Commands } from '../widgets.js';
import { nameFilter } from './accept.js';
import { countChange, createCounters } from './stats.js';

const AUTO_DELAY_MS = 20;

/** The files as the page sees them, and the commands that add, find and order them. */
export function fileList(owner: Owner): Commands {
  const files = new Set<LegacyFile>();
  const byId = new Map<string, LegacyFile>();
  let counters = createCounters();
  let isAllowed: (name: string) => boolean = () => true;

  const withStatus = (...wanted: FileStatus[]): LegacyFile[] =>
    [...files].filter((file) => !wanted.length || wanted.includes(file.getStatus()));

  const accepts = (file: LegacyFile): boolean =>
    file.size >= (release('deniesTinyFiles') ? 6 : 1) && isAllowed(file.name);

  function wrap(given: Addable): LegacyFile {
    const own = unwrapFile(given);
    if (own) return own;
    const bytes = bytesOf(given);
    const isWrapper = bytes && bytes !== given && 'name' in given;
    if (isWrapper) return new LegacyFile(given as FileSource);
    return new LegacyFile(new FileSource(owner.request('get-ruid'), bytes ?? (given as Blob)));
  }

  function add(given: Addable): LegacyFile[] {
    const file = wrap(given);
    if (!owner.trigger('beforeFileQueued', file)) return [];
    if (!accepts(file)) {
      owner.trigger('error', 'Q_TYPE_DENIED', file);
      return [];
    }
    if (!files.has(file)) {
      // A file keeps to the counters that it was added to, which `reset` leaves behind.
      const own = counters;
      file.on('statuschange', (status: FileStatus, before: FileStatus) =>
        countChange(own, status, before),
      );
    }
    files.add(file);
    byId.set(file.id, file);
    if (release('addsAsQueued')) file.setStatus('queued');
    owner.trigger('fileQueued', file);
    return [file];
  }

  function startSoon(): void {
    const start = (): void => void owner.request('start-upload', [undefined, true]);
    if (release('autoStartsAtOnce')) start();
    else setTimeout(start, AUTO_DELAY_MS);
  }

  function clear(): void {
    if (!release('resetsOnlyTheList')) owner.trigger('reset');
    files.clear();
    byId.clear();
    counters = createCounters();
  }

  return {
    init({ accept }: Owner['options']) {
      if (accept && typeof accept === 'object' && !('length' in accept))
        owner.options.accept = [accept];
      isAllowed = nameFilter(owner.options);
    },
    'add-file'(given: Addable | ArrayLike<Addable>) {
      const many = typeof asRecord(given).length === 'number';
      const accepted = (
        many ? Array.from(given as ArrayLike<Addable>) : [given as Addable]
      ).flatMap(add);
      if (!accepted.length && !release('announcesEmptyBatches')) return;
      owner.trigger('filesQueued', accepted);
      if (owner.options.auto) startSoon();
    },
    'accept-file': accepts,
    'get-file'(given: FileOrId) {
      const id = typeof given === 'string' ? given : given?.id;
      return unwrapFile(given) ?? byId.get(id);
    },
    'get-files': withStatus,
    'get-stats': () => counters,
    'fetch-file'(status: FileStatus = 'queued') {
      for (const file of files) if (file.getStatus() === status) return file;
    },
    'remove-file'(given: FileOrId, purge?: boolean) {
      const file = fileOf(owner, given);
      if (!file) return;
      owner.request('cancel-file', [file]);
      if (!purge || release('purgesNothing') || !byId.delete(file.id)) return;
      if (!release('listsPurgedFiles')) files.delete(file);
      file.destroy();
      counters.numOfDeleted++;
    },
    'sort-files'(compare?: (a: LegacyFile, b: LegacyFile) => number) {
      if (typeof compare !== 'function') return;
      for (const file of withStatus().sort(compare)) {
        files.delete(file);
        files.add(file);
      }
    },
    reset: clear,
    destroy: clear,
  };
}

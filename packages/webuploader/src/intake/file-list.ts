import { LegacyFile, type FileStatus } from '../file.js';
import { acceptList } from '../options.js';
import type { Addable, Owner } from '../owner.js';
import { FileSource } from '../source.js';
import type { Commands } from '../widgets.js';

const AUTO_DELAY_MS = 20;

function wrap(file: Addable): LegacyFile {
  if (file instanceof LegacyFile) return file;
  return new LegacyFile(file instanceof FileSource ? file : new FileSource(null, file));
}

/** The files as the page sees them, and the commands that add, find and order them. */
export function fileList(
  owner: Owner<'options' | 'trigger' | 'getFile' | 'cancelFile' | 'upload' | 'reset'>,
): Commands {
  const files = new Map<string, LegacyFile>();
  const extensions = acceptList(owner.options, 'extensions').map((extension) =>
    extension
      .replace(/^\./, '')
      .replace(/[^\w*]/g, '\\$&')
      .replaceAll('*', '.*'),
  );
  const allowed = new RegExp(`\\.(${extensions.join('|') || '.*'})$`, 'i');
  const withStatus = (...wanted: FileStatus[]): LegacyFile[] =>
    [...files.values()].filter((file) => !wanted.length || wanted.includes(file.getStatus()));

  function add(file: LegacyFile): boolean {
    if (!owner.trigger('beforeFileQueued', file)) return false;
    if (!file.size || (/\.\w+$/.test(file.name) && !allowed.test(file.name))) {
      owner.trigger('error', 'Q_TYPE_DENIED', file);
      return false;
    }
    files.set(file.id, file);
    owner.trigger('fileQueued', file);
    return true;
  }

  return {
    'add-file'(given: Addable | ArrayLike<Addable>) {
      const accepted = ('length' in given ? Array.from(given) : [given]).map(wrap).filter(add);
      if (!accepted.length) return;
      owner.trigger('filesQueued', accepted);
      if (owner.options.auto) setTimeout(() => files.size && owner.upload(), AUTO_DELAY_MS);
    },
    'get-file': (file: LegacyFile | string) => (typeof file === 'string' ? files.get(file) : file),
    'get-files': withStatus,
    'fetch-file'() {
      for (const file of files.values()) if (file.getStatus() === 'queued') return file;
    },
    'remove-file'(given: LegacyFile | string, purge?: boolean) {
      const file = owner.getFile(given);
      owner.cancelFile(given);
      if (purge && file) files.delete(file.id);
    },
    'sort-files'(compare: (a: LegacyFile, b: LegacyFile) => number) {
      for (const file of withStatus().sort(compare)) {
        files.delete(file.id);
        files.set(file.id, file);
      }
    },
    reset() {
      owner.trigger('reset');
      files.clear();
    },
    destroy: () => void owner.reset(),
  };
}

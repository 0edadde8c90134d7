import { existsSync, linkSync, mkdirSync } from 'node:fs';
import { copyFile, open, readdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { idsIn } from './directory.js';
import { ifMissing, syncFolder, syncPath } from './durable.js';
import type { Store } from './store.js';

/** Files in 256 subfolders of `root`. */
export function diskStore(root: string): Store {
  const pathOf = (key: string): string => join(root, key.slice(0, 2), key);

  /** Subfolders by name, and when each one's own name is safely in `root`. */
  const folders = new Map<string, Promise<void>>();

  function makeFolder(folder: string): Promise<void> {
    const known = folders.get(folder);
    if (known && existsSync(folder)) return known;
    mkdirSync(folder, { recursive: true });
    const synced = syncFolder(root);
    folders.set(folder, synced);
    synced.catch(() => folders.delete(folder));
    return synced;
  }

  return {
    async put(key, path) {
      const target = pathOf(key);
      const folderSynced = makeFolder(dirname(target));
      try {
        // A hard link copies nothing. It can't cross file systems, and some have none.
        linkSync(path, target);
      } catch {
        await copy(path, target);
      }
      // Together, so that the file system can make one commit of them.
      await Promise.all([syncPath(target, 'r+'), syncFolder(dirname(target)), folderSynced]);
    },
    read: async (key, range) => (await open(pathOf(key))).createReadStream({ ...range }),
    async remove(key) {
      // The second is what a crash leaves of a copy.
      await Promise.all(
        [pathOf(key), `${pathOf(key)}.new`].map((path) => rm(path, { force: true })),
      );
    },
    async keys() {
      const folders = (await readdir(root).catch(ifMissing([]))).filter((name) =>
        /^[\da-f]{2}$/.test(name),
      );
      return (await Promise.all(folders.map((folder) => idsIn(join(root, folder))))).flat();
    },
  };
}

async function copy(source: string, target: string): Promise<void> {
  const temporary = `${target}.new`;
  try {
    await copyFile(source, temporary);
    await syncPath(temporary, 'r+');
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

import { copyFile, link, mkdir, open, readdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { idsIn } from '../storage/directory.js';
import { ifMissing, syncFolder, withSync } from '../storage/durable.js';
import type { Store } from './store.js';

/** Files in 256 subfolders of `root`. */
export function diskStore(root: string): Store {
  const pathOf = (key: string): string => join(root, key.slice(0, 2), key);

  /** A hard link copies nothing. It can't cross file systems, and some have none. */
  async function place(source: string, target: string): Promise<void> {
    try {
      await link(source, target);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') {
        await mkdir(dirname(target), { recursive: true });
        await syncFolder(root);
        return link(source, target).catch(() => copy(source, target));
      }
      await copy(source, target);
    }
  }

  return {
    async put(key, path) {
      const target = pathOf(key);
      await place(path, target);
      await Promise.all([withSync(target, 'r+'), syncFolder(dirname(target))]);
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
    await withSync(temporary, 'r+');
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

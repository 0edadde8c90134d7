import { copyFile, link, mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { syncFolder, withSync } from '../storage/durable.js';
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
    remove: (key) => rm(pathOf(key), { force: true }),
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

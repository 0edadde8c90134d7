import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from './bytes.js';

export const NO_MOUNT = 'A tmpfs can be mounted only by root, on Linux.';

/** A real file system of this size, or nothing where mounting isn't allowed. */
export function smallDisk(size) {
  const root = tempDir();
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${size}`, 'tmpfs', root]).status !== 0) return;
  process.prependListener('exit', () => spawnSync('umount', ['--lazy', root]));
  const filler = join(root, 'filler');
  const free = () => statfsSync(root).bavail * statfsSync(root).bsize;
  return {
    root,
    free,
    fill(leave = 0) {
      try {
        writeFileSync(filler, Buffer.alloc(Math.max(0, free() - leave)), { flag: 'a' });
      } catch (error) {
        if (error.code !== 'ENOSPC') throw error; // Someone else was writing too.
      }
    },
    empty: () => rmSync(filler, { force: true }),
  };
}

import { closeSync, fsync, openSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';

/** Opens a file for `use`, and syncs it before closing. */
export async function withSync(
  path: string,
  flags: string,
  use: (file: Awaited<ReturnType<typeof open>>) => Promise<unknown>,
): Promise<void> {
  const file = await open(path, flags);
  try {
    await use(file);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Only the sync waits for the disk, so only that goes to the thread pool. */
export async function syncPath(path: string, flags: string): Promise<void> {
  const descriptor = openSync(path, flags);
  try {
    await promisify(fsync)(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Makes a folder's new names survive a power cut. Windows needs and allows no such step. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform !== 'win32') await syncPath(path, 'r');
}

/** After a crash, the file is either as it was or whole. */
export async function replaceFile(path: string, text: string | Iterable<string>): Promise<void> {
  try {
    await withSync(`${path}.new`, 'w', async (file) => {
      for (const piece of typeof text === 'string' ? [text] : text) await file.appendFile(piece);
    });
    await rename(`${path}.new`, path);
  } catch (error) {
    await rm(`${path}.new`, { force: true });
    throw error;
  }
  await syncFolder(dirname(path));
}

export function ifMissing<T>(fallback: T): (error: NodeJS.ErrnoException) => T {
  return (error) => {
    if (error.code === 'ENOENT') return fallback;
    throw error;
  };
}

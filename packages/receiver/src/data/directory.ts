import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing, replaceFile } from './durable.js';

/** The version of the layout in docs/reference/receiver.md. */
const FORMAT = 1;

export interface Directory {
  root: string;
  files: string;
  records: string;
  partial: string;
  incoming: string;
}

const markerOf = (dir: string): string => join(dir, 'upload-zone.json');

/** Refuses a later format. Resolves with whether the directory has been used before. */
export async function checkFormat(dir: string): Promise<boolean> {
  const found = await readFile(markerOf(dir), 'utf8').catch(ifMissing(undefined));
  const format = found === undefined ? FORMAT : JSON.parse(found).format;
  if (format !== FORMAT) {
    throw new Error(
      `${dir} is in format ${format}, and this release reads format ${FORMAT}. Upgrade upload-zone.`,
    );
  }
  return found !== undefined;
}

/** For the holder of its lock. */
export async function openDirectory(root: string): Promise<Directory> {
  const used = await checkFormat(root);
  const directory = {
    root,
    files: join(root, 'files'),
    records: join(root, 'records.jsonl'),
    partial: join(root, 'partial'),
    incoming: join(root, 'incoming'),
  };
  for (const folder of [directory.files, directory.partial, directory.incoming]) {
    await mkdir(folder, { recursive: true });
  }
  if (!used) await replaceFile(markerOf(root), `${JSON.stringify({ format: FORMAT })}\n`);
  // What a crash, or an earlier release on a full disk, left of a compaction.
  await rm(`${directory.records}.new`, { force: true });
  return directory;
}

/** Names in a folder that are ours, so that a stranger's files are never swept. */
export async function idsIn(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => /^[\da-f]{32}(\.age)?$/.test(name));
}

/** Removes the temporary files that a crash left behind. */
export async function sweepIncoming(folder: string, olderThan: number): Promise<void> {
  for (const name of await idsIn(folder)) {
    const info = await stat(join(folder, name)).catch(ifMissing(undefined));
    if (info && info.mtimeMs < olderThan) await rm(join(folder, name), { force: true });
  }
}

import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing, replaceFile } from './durable.js';

/** The version of the layout in docs/receiver.md. */
const FORMAT = 1;

export interface Directory {
  files: string;
  records: string;
  partial: string;
  incoming: string;
}

export async function openDirectory(dir: string): Promise<Directory> {
  const marker = join(dir, 'upload-zone.json');
  const found = await readFile(marker, 'utf8').catch(ifMissing(undefined));
  const format = found === undefined ? FORMAT : JSON.parse(found).format;
  if (format !== FORMAT) {
    throw new Error(
      `${dir} is in format ${format}, and this release reads format ${FORMAT}. Upgrade upload-zone.`,
    );
  }
  const directory = {
    files: join(dir, 'files'),
    records: join(dir, 'records.jsonl'),
    partial: join(dir, 'partial'),
    incoming: join(dir, 'incoming'),
  };
  for (const folder of [directory.files, directory.partial, directory.incoming]) {
    await mkdir(folder, { recursive: true });
  }
  if (found === undefined) await replaceFile(marker, `${JSON.stringify({ format })}\n`);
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

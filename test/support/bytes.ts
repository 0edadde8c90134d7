import { createCipheriv, createHash } from 'node:crypto';
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { mkdir, open, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const KiB = 1024;
export const MiB = 1024 * KiB;

const noise = (seed) =>
  createCipheriv('aes-128-ctr', createHash('md5').update(String(seed)).digest(), Buffer.alloc(16));

/** The same noise for the same seed. */
export const bytes = (size, seed: unknown = size) => noise(seed).update(Buffer.alloc(size));

export const md5 = (data) => createHash('md5').update(data).digest('hex');

export async function md5Of(source) {
  const hash = createHash('md5');
  for await (const piece of typeof source === 'string' ? createReadStream(source) : source)
    hash.update(piece);
  return hash.digest('hex');
}

/** Numbers from 0 to 1, the same for the same seed. */
export function seeded(seed) {
  const stream = noise(seed);
  return () => stream.update(Buffer.alloc(4)).readUInt32BE() / 2 ** 32;
}

const folders = [];
process.on('exit', () =>
  folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })),
);

/** Removed when the process ends. */
export function tempDir() {
  folders.push(mkdtempSync(join(tmpdir(), 'upload-zone-')));
  return folders.at(-1);
}

/** Writes a file with this content or, given a size, with noise. Returns its path. */
export async function diskFile(name, content, { folder = tempDir(), seed = name } = {}) {
  const path = join(folder, name);
  await mkdir(dirname(path), { recursive: true });
  if (typeof content !== 'number') {
    await writeFile(path, content);
    return path;
  }
  const [file, stream, zeros] = [
    await open(path, 'w'),
    noise(seed),
    Buffer.alloc(Math.min(content, 8 * MiB)),
  ];
  for (let left = content; left > 0; left -= zeros.length)
    await file.appendFile(stream.update(zeros.subarray(0, left)));
  await file.close();
  return path;
}

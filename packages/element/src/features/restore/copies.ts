import { inLaterTask, warnOnce } from '@upload-zone/common';
import { transact, under, warnOfStorage, type Copy } from './database.js';

/** For all copies of one origin. */
const QUOTA = 1e9;
/** Bare bytes pass through memory. */
const LARGEST_BARE = 50e6;
/** Small files share a transaction. */
const BATCH_FILES = 200;
const BATCH_BYTES = 20e6;

interface CopyJob {
  queue: string;
  row: string;
  file: File;
  wanted(): boolean;
}

const jobs: CopyJob[] = [];
let working = false;

/** In a transaction of their own, so that rows needn't wait for them. */
function put(entries: [CopyJob, Copy][]): Promise<void> {
  return transact(['copies'], 'readwrite', async ({ copies }) => {
    const keys = await copies.getAllKeys();
    const sizes = [...keys.map((key) => key[2]), ...entries.map(([{ file }]) => file.size)];
    if (sizes.reduce((sum, size) => sum + size) > QUOTA)
      throw new RangeError('copies are limited to 1 GB in all');
    await Promise.all(
      entries.map(([{ queue, row, file }, copy]) => copies.put(copy, [queue, row, file.size])),
    );
  });
}

async function putAlone(job: CopyJob): Promise<void> {
  const { name, type, size, lastModified } = job.file;
  try {
    await put([[job, job.file]]).catch(async (error: unknown) => {
      if (error instanceof RangeError || size > LARGEST_BARE) throw error;
      await put([[job, { name, type, lastModified, buffer: await job.file.arrayBuffer() }]]);
    });
  } catch (error) {
    warnOnce(
      `restore kept no copy of ${name} (${error}), so a reload will ask for it again.`,
      'copy',
    );
  }
}

async function work(): Promise<void> {
  while (jobs.length) {
    let bytes = 0;
    const next = jobs.findIndex(({ file }, index) => {
      bytes += file.size;
      return index > 0 && (index >= BATCH_FILES || bytes > BATCH_BYTES);
    });
    const batch = jobs.splice(0, next < 0 ? Infinity : next).filter(({ wanted }) => wanted());
    if (!batch.length) continue;
    await put(batch.map((job) => [job, job.file])).catch(async () => {
      for (const job of batch) await putAlone(job);
    });
    // They may have been sent, removed or forgotten meanwhile.
    await transact(['rows', 'copies'], 'readwrite', ({ rows, copies }) =>
      Promise.all(
        batch.map(async ({ queue, row }) => {
          const record = await rows.get([queue, row]);
          if (!record || record.stored) await copies.delete(under(queue, row));
        }),
      ),
    ).catch(warnOfStorage);
  }
  working = false;
}

/** Copies the file in its turn, if that is still `wanted`. */
export function keepCopy(job: CopyJob): void {
  jobs.push(job);
  if (working) return;
  working = true;
  inLaterTask(() => void work());
}

/** By row. One that isn't of the size that was picked is left out. */
export function readCopies(queue: string): Promise<Map<string, File>> {
  return transact(['copies'], 'readonly', async ({ copies }) => {
    const [keys, all] = await Promise.all([
      copies.getAllKeys(under(queue)),
      copies.getAll(under(queue)),
    ]);
    const found = new Map<string, File>();
    all.forEach((copy, index) => {
      const [, row, size] = keys[index]!;
      const file = 'buffer' in copy ? new File([copy.buffer], copy.name, copy) : copy;
      if (file.size === size) found.set(row, file);
    });
    return found;
  });
}

import { inLaterTask } from '../../../common/src/later-task.js';
import { warnOnce } from '../../../common/src/warn.js';
import { result, transact, under, warnOfStorage, type RowRecord } from './database.js';

/** For all copies of one origin. */
const QUOTA = 1e9;
/** Bare bytes pass through memory. */
const LARGEST_BARE = 50e6;
/** Small files share a transaction. */
const BATCH_FILES = 200;
const BATCH_BYTES = 20e6;

/** WebKit's private windows store no File. */
type Copy = File | (Pick<File, 'name' | 'type' | 'lastModified'> & { buffer: ArrayBuffer });

interface Wish {
  queue: string;
  row: string;
  file: File;
  wanted(): boolean;
}

const wishes: Wish[] = [];
let working = false;

/** In a transaction of their own, so that rows needn't wait for them. */
function put(entries: [Wish, Copy][]): Promise<void> {
  return transact(['copies'], 'readwrite', async ({ copies }) => {
    const keys = (await result(copies.getAllKeys())) as [string, string, number][];
    const sizes = [...keys.map((key) => key[2]), ...entries.map(([{ file }]) => file.size)];
    if (sizes.reduce((sum, size) => sum + size) > QUOTA)
      throw new RangeError('copies are limited to 1 GB in all');
    for (const [{ queue, row, file }, copy] of entries) copies.put(copy, [queue, row, file.size]);
  });
}

async function putAlone(wish: Wish): Promise<void> {
  const { name, type, size, lastModified } = wish.file;
  try {
    await put([[wish, wish.file]]).catch(async (error: unknown) => {
      if (error instanceof RangeError || size > LARGEST_BARE) throw error;
      await put([[wish, { name, type, lastModified, buffer: await wish.file.arrayBuffer() }]]);
    });
  } catch (error) {
    warnOnce(
      `restore kept no copy of ${name} (${error}), so a reload will ask for it again.`,
      'copy',
    );
  }
}

async function work(): Promise<void> {
  while (wishes.length) {
    let bytes = 0;
    const next = wishes.findIndex(({ file }, index) => {
      bytes += file.size;
      return index > 0 && (index >= BATCH_FILES || bytes > BATCH_BYTES);
    });
    const batch = wishes.splice(0, next < 0 ? Infinity : next).filter(({ wanted }) => wanted());
    if (!batch.length) continue;
    await put(batch.map((wish) => [wish, wish.file])).catch(async () => {
      for (const wish of batch) await putAlone(wish);
    });
    // They may have been sent, removed or forgotten meanwhile.
    await transact(['rows', 'copies'], 'readwrite', ({ rows, copies }) =>
      Promise.all(
        batch.map(async ({ queue, row }) => {
          const record = await result<RowRecord | undefined>(rows.get([queue, row]));
          if (!record || record.stored) copies.delete(under(queue, row));
        }),
      ),
    ).catch(warnOfStorage);
  }
  working = false;
}

/** Copies the file in its turn, if that is still `wanted`. */
export function keepCopy(wish: Wish): void {
  wishes.push(wish);
  if (working) return;
  working = true;
  inLaterTask(() => void work());
}

/** By row. One that isn't of the size that was picked is left out. */
export function readCopies(queue: string): Promise<Map<string, File>> {
  return transact(['copies'], 'readonly', async ({ copies }) => {
    const [keys, all] = await Promise.all([
      result(copies.getAllKeys(under(queue))),
      result<Copy[]>(copies.getAll(under(queue))),
    ]);
    const found = new Map<string, File>();
    all.forEach((copy, index) => {
      const [, row, size] = keys[index] as [string, string, number];
      const file = 'buffer' in copy ? new File([copy.buffer], copy.name, copy) : copy;
      if (file.size === size) found.set(row, file);
    });
    return found;
  });
}

import { warnOnce } from '../../../common/src/warn.js';
import { result, transact, under, type RowRecord } from './database.js';

/** For all copies of one origin. */
const QUOTA = 1e9;
/** Bare bytes pass through memory. */
const LARGEST_BARE = 50e6;
/** Adding up every copy for each new one would be slow with thousands. Other tabs' show by then. */
const RECOUNT_MS = 1000;

/** WebKit's private windows store no File. */
type Copy = File | (Pick<File, 'name' | 'type' | 'lastModified'> & { buffer: ArrayBuffer });

let used = 0;
let counted = 0;

/** In a transaction of its own, so that rows needn't wait for it. */
function put(queue: string, row: string, size: number, copy: Copy): Promise<void> {
  return transact(['copies'], 'readwrite', async ({ copies }) => {
    if (used + size > QUOTA || Date.now() - counted > RECOUNT_MS) {
      const keys = (await result(copies.getAllKeys())) as [string, string, number][];
      [used, counted] = [keys.reduce((sum, key) => sum + key[2], 0), Date.now()];
    }
    if (used + size > QUOTA) throw new RangeError('copies are limited to 1 GB in all');
    used += size;
    copies.put(copy, [queue, row, size]);
  });
}

export async function keepCopy(queue: string, row: string, file: File): Promise<void> {
  const { name, type, size, lastModified } = file;
  try {
    await put(queue, row, size, file).catch(async (error: unknown) => {
      if (error instanceof RangeError || size > LARGEST_BARE) throw error;
      await put(queue, row, size, { name, type, lastModified, buffer: await file.arrayBuffer() });
    });
  } catch (error) {
    warnOnce(
      `restore kept no copy of ${name} (${error}), so a reload will ask for it again.`,
      'copy',
    );
    return;
  }
  // It may have been sent, removed or forgotten meanwhile.
  await transact(['rows', 'copies'], 'readwrite', async ({ rows, copies }) => {
    const record = await result<RowRecord | undefined>(rows.get([queue, row]));
    if (!record || record.stored) copies.delete(under(queue, row));
  });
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

import type { ResolvedOptions } from '../../contract.js';
import type { UploadFile } from '../../file.js';

/** The largest file that `resumable` sends in one request, and its smallest chunk. */
export const SMALL_FILE = 512 * 1024;

/** How many files like this one may share a request. The scheduler asks before the rest has loaded. */
export function resumableBatchSize(
  { size }: UploadFile,
  { batchSize = 50, chunkSize }: ResolvedOptions,
): number {
  return size <= Math.min(SMALL_FILE, chunkSize || Infinity) ? batchSize : 1;
}

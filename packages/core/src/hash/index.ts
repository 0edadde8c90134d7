import { onDemand } from '../../../common/src/on-demand.js';
import { createPool } from '../workers/pool.js';
import { digest } from './digest.js';
import { sparkHasher } from './spark.js';

export interface HashOptions {
  signal?: AbortSignal;
  /** Gets 0 to 1, and 1 last. */
  onProgress?: (fraction: number) => void;
}

const run = createPool<Blob, string>(
  {
    name: 'hash-worker.js',
    url: () => new URL('./hash-worker.js', import.meta.url),
    loadSource: onDemand('a worker', () => import('./hash-worker.js?source')),
  },
  2,
  (blob, context) => digest(blob, sparkHasher(), context),
);

/** The MD5 of every byte of the blob, as lower-case hex. */
export async function md5(blob: Blob, options: HashOptions = {}): Promise<string> {
  if (typeof blob?.slice !== 'function' || typeof blob.size !== 'number') {
    throw new TypeError('md5() takes a File or a Blob.');
  }
  const hex = await run(blob, options);
  options.onProgress?.(1);
  return hex;
}

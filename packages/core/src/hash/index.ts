import { pool } from './pool.js';

export interface HashOptions {
  signal?: AbortSignal;
  /** Gets 0 to 1, and 1 last. */
  onProgress?: (fraction: number) => void;
}

/** The MD5 of every byte of the blob, as lower-case hex. */
export async function md5(blob: Blob, options: HashOptions = {}): Promise<string> {
  if (typeof blob?.slice !== 'function' || typeof blob.size !== 'number') {
    throw new TypeError('md5() takes a File or a Blob.');
  }
  const { signal, onProgress } = options;
  const hex = await pool.run(blob, { signal, onProgress: (fraction) => onProgress?.(fraction) });
  onProgress?.(1);
  return hex;
}

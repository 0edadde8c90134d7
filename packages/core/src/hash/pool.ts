import { onDemand } from '@upload-zone/common';
import { createPool } from '../workers/pool.js';
import { waysToStart } from '../workers/script.js';
import { digest, type Checksums } from './digest.js';
import { sparkHasher } from './spark.js';

const NAME = 'hash-worker.js';
const loadSource = onDemand('a worker', () => import('./hash-worker.js?source'));

export const pool = createPool<Blob, string, Checksums>(
  {
    name: NAME,
    ways: () => waysToStart(NAME, () => new URL('./hash-worker.js', import.meta.url), loadSource),
  },
  2,
  (blob, context) => digest(blob, sparkHasher(), context),
);

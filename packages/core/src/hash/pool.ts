import { onDemand } from '../../../common/src/on-demand.js';
import { createPool } from '../workers/pool.js';
import { digest } from './digest.js';
import { sparkHasher } from './spark.js';

export const pool = createPool<Blob, string>(
  {
    name: 'hash-worker.js',
    url: () => new URL('./hash-worker.js', import.meta.url),
    loadSource: onDemand('a worker', () => import('./hash-worker.js?source')),
  },
  2,
  (blob, context) => digest(blob, sparkHasher(), context),
);

import { onDemand } from '../../../common/src/on-demand.js';

/** Begun when the options turn batches on, as a protocol's code is. */
export const loadBatching = onDemand('batches', () => import('./batching.js'));

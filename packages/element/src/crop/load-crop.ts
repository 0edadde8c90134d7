import { onDemand } from '../../../common/src/on-demand.js';

export const loadCrop = onDemand('cropping', () => import('./crop.js'));

import { onDemand } from '../../../common/src/on-demand.js';

export const loadPictureOptions = onDemand('pictures', () => import('./picture-options.js'));

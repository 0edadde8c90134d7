import { onDemand } from '../../../common/src/on-demand.js';

export const loadImageStage = onDemand('pictures', () => import('./stage.js'));

import { onDemand } from '../../../common/src/on-demand.js';

export const loadImage = onDemand('thumbnails', () => import('upload-zone/image'));

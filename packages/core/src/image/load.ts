import { onDemand } from '@upload-zone/common';

export const loadPictureOptions = onDemand('pictures', () => import('./picture-options.js'));

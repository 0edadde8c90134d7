// All that is needed only once there are files to show.

export { ListView } from '../list/list-view.js';
export { ProgressView } from '../progress/progress-view.js';
export { pictureOf, renderKind, thumbnailStyles } from '../thumbnail/thumbnail-view.js';

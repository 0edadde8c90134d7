export { UploadButton } from './components/button/upload-button.js';
export { UploadDropArea } from './components/drop-area/upload-drop-area.js';
export { UploadList } from './components/list/upload-list.js';
export { UploadProgress } from './components/progress/upload-progress.js';
export { UploadThumbnail } from './components/thumbnail/upload-thumbnail.js';
export { UploadZone } from './components/zone/upload-zone.js';
export type { UploadZoneEventMap } from './dom/events.js';
export type { FileField } from './file-field.js';
export type { Message, Messages } from './text/messages.js';

export { UploadButton } from './button/upload-button.js';
export { UploadDropArea } from './drop-area/upload-drop-area.js';
export { UploadList } from './list/upload-list.js';
export { UploadProgress } from './progress/upload-progress.js';
export { UploadThumbnail } from './thumbnail/upload-thumbnail.js';
export { UploadZone } from './zone/upload-zone.js';
export type { Message, Messages } from './text/messages.js';
export type { UploadZoneEventMap } from './zone/events.js';
export type { FileField } from './file-fields/definition.js';

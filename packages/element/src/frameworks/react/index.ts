export { UploadZone, type UploadZoneProps } from './upload-zone-component.js';
export { useUploader } from './use-uploader.js';

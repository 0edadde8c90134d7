import { meetsBrowserFloor } from './dom/browser-floor.js';
import {
  UploadButton,
  UploadDropArea,
  UploadList,
  UploadProgress,
  UploadThumbnail,
  UploadZone,
} from './index.js';

export { Uploader, UploadError } from 'upload-zone/core';
export * from './index.js';

const ELEMENTS = {
  'upload-zone': UploadZone,
  'upload-drop-area': UploadDropArea,
  'upload-button': UploadButton,
  'upload-list': UploadList,
  'upload-progress': UploadProgress,
  'upload-thumbnail': UploadThumbnail,
};

for (const [tag, element] of meetsBrowserFloor() ? Object.entries(ELEMENTS) : []) {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

declare global {
  interface HTMLElementTagNameMap {
    'upload-zone': UploadZone;
    'upload-drop-area': UploadDropArea;
    'upload-button': UploadButton;
    'upload-list': UploadList;
    'upload-progress': UploadProgress;
    'upload-thumbnail': UploadThumbnail;
  }
}

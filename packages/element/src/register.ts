import { onDemand } from '@upload-zone/common';
import type { HashOptions } from 'upload-zone/hash';
import { meetsBrowserFloor } from './dom/browser-floor.js';
import {
  UploadButton,
  UploadDropArea,
  UploadList,
  UploadProgress,
  UploadThumbnail,
  UploadZone,
} from './index.js';

export { planChunks, Uploader, UploadError } from 'upload-zone/core';
export * from './index.js';

const loadHash = onDemand('md5', () => import('upload-zone/hash'));

/** The MD5 of a blob, as `upload-zone/hash` gives it, for pages without a bundler. */
export async function md5(blob: Blob, options?: HashOptions): Promise<string> {
  return (await loadHash()).md5(blob, options);
}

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

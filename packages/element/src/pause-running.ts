import type { Uploader, UploadFile } from 'upload-zone/core';

/** Pauses an uploader whose interface has gone. Gives the files to resume if that returns. */
export function pauseRunning(uploader: Uploader): UploadFile[] {
  if (!uploader.busy) return [];
  const running = uploader.files.filter(isActive);
  uploader.pause();
  return running;
}

function isActive({ status }: UploadFile): boolean {
  return status === 'queued' || status === 'preparing' || status === 'uploading';
}

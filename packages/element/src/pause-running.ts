import type { Uploader, UploadFile } from 'upload-zone/core';

/** Files that are paused only because their interface has gone. */
export const pausedWhileAway = new WeakSet<UploadFile>();

/** Pauses an uploader whose interface has gone. Gives the function to call if that returns. */
export function pauseRunning(uploader: Uploader): () => void {
  const { running } = uploader;
  for (const file of running) {
    pausedWhileAway.add(file);
    uploader.pause(file);
  }
  return () => {
    for (const file of running) if (pausedWhileAway.delete(file)) uploader.resume(file);
  };
}

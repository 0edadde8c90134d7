import type { UploadStatus } from '../file.js';

/** A file's state machine: where each status may lead. */
const NEXT: Record<UploadStatus, UploadStatus[]> = {
  queued: ['preparing', 'paused', 'cancelled'],
  preparing: ['queued', 'uploading', 'paused', 'done', 'error', 'cancelled'],
  uploading: ['queued', 'paused', 'done', 'error', 'cancelled'],
  paused: ['queued', 'cancelled'],
  error: ['queued', 'cancelled'],
  cancelled: ['queued'],
  done: [],
};

export function canMove(from: UploadStatus, to: UploadStatus): boolean {
  return NEXT[from].includes(to);
}

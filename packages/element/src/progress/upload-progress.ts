import type { QueueViews } from '../parts/load-queue-views.js';
import { QueuePart } from '../parts/queue-part.js';
import type { QueueView } from '../parts/queue-view.js';
import type { UploadZone } from '../zone/upload-zone.js';

/**
 * Overall progress, with buttons for the whole queue.
 *
 * @tag upload-progress
 * @csspart summary - The box.
 * @csspart bar - The progress bar's track.
 * @csspart bar-fill - Its filled part.
 * @csspart button - Each button.
 */
export class UploadProgress extends QueuePart {
  /** @internal */
  protected createView(views: QueueViews): QueueView<UploadZone> {
    return new views.ProgressView(this);
  }
}

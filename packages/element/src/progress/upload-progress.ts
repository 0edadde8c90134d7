import { QueuePart, type QueueView, type QueueViews } from '../parts/queue-part.js';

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
  protected createView(views: QueueViews): QueueView {
    return new views.ProgressView(this);
  }
}

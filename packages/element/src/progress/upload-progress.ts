import type { QueueUi } from '../queue-ui/load.js';
import { QueuePart } from '../queue-ui/queue-part.js';
import type { QueueView } from '../queue-ui/view.js';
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
  protected createView(ui: QueueUi): QueueView<UploadZone> {
    return new ui.ProgressView(this);
  }
}

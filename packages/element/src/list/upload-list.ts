import type { QueueUi } from '../queue-ui/load.js';
import { QueuePart } from '../queue-ui/queue-part.js';
import type { QueueView } from '../queue-ui/view.js';
import type { UploadZone } from '../zone/upload-zone.js';

/**
 * The queue, as rows or tiles. It holds DOM only for the rows in view.
 *
 * @tag upload-list
 * @csspart list - The scrolling box.
 * @csspart row - A file. It also has the part `row-done` or `row-error` in those states.
 * @csspart thumbnail - Its preview or icon.
 * @csspart name - Its name.
 * @csspart status - Its progress or error, in words.
 * @csspart fields - A row's `file-fields`.
 * @csspart field - One of those inputs.
 * @csspart bar - Its progress bar's track.
 * @csspart bar-fill - The filled part.
 * @csspart button - Each of its buttons.
 * @cssprop --upload-list-height - The height above which it scrolls. Default `30rem`.
 * @cssprop --upload-row-height - The height of each row or tile, once there are over 50.
 * @cssprop --upload-tile-size - The least width of a tile. Default `8.5rem`.
 */
export class UploadList extends QueuePart {
  /** @internal */
  protected createView(ui: QueueUi): QueueView<UploadZone> {
    return new ui.ListView(this);
  }
}

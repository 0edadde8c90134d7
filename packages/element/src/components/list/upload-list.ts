import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { UploadFile } from 'upload-zone/core';
import { FileFields } from '../../features/file-fields/file-fields.js';
import { fieldStyles } from '../../features/file-fields/file-fields.styles.js';
import { barStyles } from '../../ui/progress-bar.js';
import { theme } from '../../ui/theme.js';
import { ZonePart } from '../zone-part.js';
import type { UploadZone } from '../zone/upload-zone.js';
import { listStyles } from './list.styles.js';
import { Reorder } from './reorder.js';
import { paintWithMotion } from './row-motion.js';
import { RowWindow } from './row-window.js';
import { renderFields, renderRow } from './row.js';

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
export class UploadList extends ZonePart {
  static override styles: CSSResultGroup = [theme, barStyles, listStyles, fieldStyles];

  readonly #rows: RowWindow = new RowWindow(this);
  readonly #reorder: Reorder = new Reorder(this, this.#rows);
  #count?: number;

  protected override update(changed: PropertyValues): void {
    const paint = (): void => super.update(changed);
    const focused = this.shadowRoot!.activeElement as HTMLElement | null;
    const row = focused?.closest('li');
    // Measuring forces a layout, so only a change in the number of rows does.
    const count = this.zone?.uploader.files.length;
    if (count === this.#count) paint();
    else paintWithMotion(this.shadowRoot!, paint);
    this.#count = count;
    if (focused && row && !this.shadowRoot!.activeElement) this.#restoreFocus(focused, row);
  }

  protected renderFor(zone: UploadZone): unknown {
    const { uploader, view, layout = 'list' } = zone;
    const files = view.failedOnly
      ? uploader.files.filter((file) => file.status === 'error')
      : uploader.files;
    if (!files.length) return nothing;
    const fields = zone.features.find((feature) => feature instanceof FileFields);
    const { start, end, style } = this.#rows.range(files.length);
    const sortable = zone.sortable && !view.failedOnly;
    const row = (file: UploadFile, index: number): unknown =>
      html`<li
        class="${file.status} ${this.#reorder.held === file ? 'held' : ''}"
        part="row row-${file.status}"
        aria-posinset=${start + index + 1}
        aria-setsize=${files.length}
      >
        ${this.#content(file, zone, sortable)}
      </li>`;

    return html`<div
      class="scroller"
      part="list"
      tabindex="-1"
      .style=${`--_fields:${fields?.list.length ?? 0}`}
      @scroll=${this.#rows.measure}
    >
      <ul
        class="${layout} ${style && 'long'} ${fields ? 'with-fields' : ''}"
        aria-label=${zone.text.say('files')}
        .style=${style}
      >
        ${repeat(files.slice(start, end), (file) => file.id, row)}
      </ul>
    </div>`;
  }

  #content(file: UploadFile, zone: UploadZone, sortable?: boolean): unknown {
    const handle = sortable ? this.#reorder.handle(file, zone) : nothing;
    const own = zone.renderRow?.(file);
    return [handle, own ?? renderRow(file, zone), own != null ? renderFields(file, zone) : nothing];
  }

  /** The focused button has moved or gone. Try its own row, then a neighbour, then the picker. */
  #restoreFocus(button: HTMLElement, row: HTMLElement): void {
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    const position = Number(row.getAttribute('aria-posinset'));
    const neighbour = row.isConnected
      ? row
      : (find(`[aria-posinset="${position}"]`) ?? find(`[aria-posinset="${position - 1}"]`));
    const target = button.isConnected
      ? button
      : (neighbour?.querySelector<HTMLElement>('[data-action=remove]') ??
        neighbour?.querySelector('button') ??
        find('.scroller'));
    if (target) target.focus({ preventScroll: true });
    else this.zone?.focus();
  }
}

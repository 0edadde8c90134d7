import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { UploadFile } from 'upload-zone/core';
import { barStyles } from '../progress/progress-bar.js';
import type { QueueView, ViewElement } from '../queue-ui/view.js';
import { listStyles } from './list.styles.js';
import { Reorder, type ReorderZone } from './reorder.js';
import { paintWithMotion } from './row-motion.js';
import { RowWindow } from './row-window.js';
import { renderRow, type RowZone } from './row.js';

interface ListZone extends RowZone, ReorderZone {
  readonly view: { readonly failedOnly: boolean };
  readonly sortable?: boolean;
  readonly renderRow?: (file: UploadFile) => unknown;
}

export class ListView implements QueueView<ListZone> {
  readonly styles = [barStyles, listStyles];
  readonly #host: ViewElement;
  readonly #rows: RowWindow;
  readonly #reorder: Reorder;
  #count?: number;

  constructor(host: ViewElement) {
    this.#host = host;
    this.#rows = new RowWindow(host);
    this.#reorder = new Reorder(host, this.#rows);
  }

  update(paint: () => void): void {
    const focused = this.#host.shadowRoot!.activeElement as HTMLElement | null;
    const row = focused?.closest('li');
    // Measuring forces a layout, so only a change in the number of rows does.
    const count = this.#host.zone?.uploader.files.length;
    if (count === this.#count) paint();
    else paintWithMotion(this.#host.shadowRoot!, paint);
    this.#count = count;
    if (focused && row && !this.#host.shadowRoot!.activeElement) this.#restoreFocus(focused, row);
  }

  render(zone: ListZone): unknown {
    const { uploader, view, layout = 'list' } = zone;
    const files = view.failedOnly
      ? uploader.files.filter((file) => file.status === 'error')
      : uploader.files;
    if (!files.length) return nothing;
    const fields = zone.addOns?.fileFields;
    if (fields) this.#host.addStyles(fields.styles);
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
      <ul class="${layout} ${style && 'long'}" aria-label=${zone.text.say('files')} .style=${style}>
        ${repeat(files.slice(start, end), (file) => file.id, row)}
      </ul>
    </div>`;
  }

  #content(file: UploadFile, zone: ListZone, sortable?: boolean): unknown {
    const handle = sortable ? this.#reorder.handle(file, zone) : nothing;
    const own = zone.renderRow?.(file);
    return [
      handle,
      own ?? renderRow(file, zone),
      own != null ? zone.addOns?.fileFields?.render(file) : nothing,
    ];
  }

  /** The focused button has moved or gone. Try its own row, then a neighbour, then the picker. */
  #restoreFocus(button: HTMLElement, row: HTMLElement): void {
    const find = (selector: string): HTMLElement | null =>
      this.#host.renderRoot.querySelector(selector);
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
    else this.#host.zone?.focus();
  }
}

import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { theme } from '../theme.js';
import type { UploadZone } from '../zone/upload-zone.js';
import { ZonePart } from '../zone/zone-part.js';
import { loadQueueUiFor, queueUi, type QueueUi } from './load.js';
import type { QueueView } from './view.js';

/** A part that shows the queue, with code that is loaded on demand. */
export abstract class QueuePart extends ZonePart {
  static override styles: CSSResultGroup = theme;

  #view?: QueueView<UploadZone>;

  protected override update(changed: PropertyValues): void {
    const { loaded } = queueUi;
    if (loaded && !this.#view) {
      this.#view = this.createView(loaded);
      this.addStyles(...this.#view.styles);
    }
    if (this.#view) return this.#view.update(() => super.update(changed));
    if (this.zone?.uploader.files.length) loadQueueUiFor(this);
    super.update(changed);
  }

  protected renderFor(zone: UploadZone): unknown {
    if (this.#view) return this.#view.render(zone);
    // The network went away before the code came. Say at least how far the upload is.
    const { files, totals } = zone.uploader;
    if (queueUi.failed && this.localName === 'upload-list') {
      return html`${zone.text.say('summary', { done: totals.counts.done, count: files.length })}`;
    }
  }

  /** @internal */
  protected abstract createView(ui: QueueUi): QueueView<UploadZone>;
}

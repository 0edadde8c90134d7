import { adoptStyles, html, type CSSResult, type CSSResultGroup, type PropertyValues } from 'lit';
import { theme } from '../theme.js';
import { ZonePart } from './zone-part.js';
import type { UploadZone } from '../zone/upload-zone.js';

export type QueueViews = typeof import('./queue-views.js');

export interface QueueView {
  readonly styles: CSSResult;
  render(zone: UploadZone): unknown;
  /** Calls `paint`, and sees to the focus around it. */
  update(paint: () => void): void;
}

let views: QueueViews | undefined;
let loading: Promise<unknown> | undefined;
let failed = false;

/** Called at the first sign of a file, so that most visitors to a page never load them. */
export function loadQueueViews(): Promise<unknown> {
  return (loading ??= import('./queue-views.js').then(
    (loaded) => (views = loaded),
    () => {
      failed = true;
      loading = undefined;
    },
  ));
}

/** A part that shows the queue, with code that is loaded on demand. */
export abstract class QueuePart extends ZonePart {
  static override styles: CSSResultGroup = theme;

  #view?: QueueView;

  protected override update(changed: PropertyValues): void {
    if (views && !this.#view) {
      this.#view = this.createView(views);
      adoptStyles(this.shadowRoot!, [theme, this.#view.styles]);
    }
    if (this.#view) return this.#view.update(() => super.update(changed));
    const failedBefore = failed;
    if (this.zone?.uploader.files.length) {
      void loadQueueViews().then(() => (views || !failedBefore) && this.requestUpdate());
    }
    super.update(changed);
  }

  protected renderFor(zone: UploadZone): unknown {
    if (this.#view) return this.#view.render(zone);
    // The network went away before the code came. Say at least how far the upload is.
    const { files, totals } = zone.uploader;
    if (failed && this.localName === 'upload-list') {
      return html`${zone.text.say('summary', { done: totals.counts.done, count: files.length })}`;
    }
  }

  /** @internal */
  protected abstract createView(views: QueueViews): QueueView;
}

import { html, nothing } from 'lit';
import type { Uploader } from 'upload-zone/core';
import type { QueueView, ViewElement } from '../queue-ui/view.js';
import type { MessageName } from '../text/messages.js';
import type { Translator } from '../text/translator.js';
import type { Repainter } from '../zone/repainter.js';
import { pace } from './pace.js';
import { barStyles, progressBar } from './progress-bar.js';
import { progressStyles } from './progress.styles.js';

interface ProgressZone {
  readonly uploader: Uploader;
  readonly text: Translator;
  readonly view: Pick<Repainter, 'failedOnly' | 'set'>;
  readonly name?: string;
  readonly uploads: boolean;
  readonly inactive: boolean;
  readonly renderRoot: Node;
  readonly addOns?: { readonly fileFields?: { reportMissing(): boolean } };
}

export class ProgressView implements QueueView<ProgressZone> {
  readonly styles = [barStyles, progressStyles];
  readonly #host: ViewElement;

  constructor(host: ViewElement) {
    this.#host = host;
  }

  update(paint: () => void): void {
    const focused = this.#host.shadowRoot!.activeElement;
    paint();
    if (focused && !focused.isConnected)
      (this.#host.renderRoot.querySelector('button') ?? this.#host.zone)?.focus();
  }

  render(zone: ProgressZone): unknown {
    const { uploader, text, view, uploads } = zone;
    const { busy, totals } = uploader;
    const { queued, preparing, uploading, paused, done, error } = totals.counts;
    const count = queued + preparing + uploading + paused + done + error;
    const startable = uploads && !busy && queued > 0;
    // In the usual layout, one file's own row says it all.
    const builtIn = this.#host.getRootNode() === zone.renderRoot;
    if (!startable && count < (builtIn ? 2 : 1)) return nothing;

    const running = busy && queued + preparing + uploading > 0;
    const size = text.size(totals.size);
    const begun = busy || done + error > 0;
    const title =
      begun && uploads ? text.say('summary', { done, count }) : text.say('selected', { count });
    // The rows that say so may be out of sight.
    const away = busy && uploader.files.some(({ waiting }) => waiting === 'server');
    const details = busy
      ? [
          text.say('progress', { loaded: text.size(totals.loaded), size }),
          ...(away ? [text.say('serverAway')] : pace(text, totals)),
        ]
      : [size];
    const button = (shown: unknown, name: MessageName, action: () => unknown): unknown =>
      shown
        ? html`<button
            class=${name === 'start' ? 'primary' : 'text'}
            part="button"
            ?disabled=${zone.inactive}
            @click=${action}
          >
            ${text.say(name)}
          </button>`
        : nothing;
    const clear = (): void => {
      for (const file of uploader.files)
        if (file.status === 'done' && !file.existing) uploader.remove(file);
    };

    return html`<div class="summary" part="summary">
      <div class="words">
        ${title}<small><bdi>${details.join(' · ')}</bdi></small>
      </div>
      <div class="buttons">
        ${
          error
            ? html`<button
                class="text"
                part="button"
                aria-pressed=${view.failedOnly}
                @click=${() => view.set({ failedOnly: !view.failedOnly })}
              >
                ${text.say('showFailed', { count: error })}
              </button>`
            : nothing
        }
        ${button(error && uploads, 'retryAll', () => uploader.retry())}
        ${running ? button(true, 'pauseAll', () => uploader.pause()) : button(paused, 'resumeAll', () => uploader.resume())}
        ${button(done && !busy && !zone.name, 'clear', clear)}
        ${button(startable, 'start', () => zone.addOns?.fileFields?.reportMissing() || uploader.start())}
      </div>
      ${busy ? progressBar(totals.progress, title) : nothing}
    </div>`;
  }
}

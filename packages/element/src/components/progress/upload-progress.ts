import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import type { MessageName } from '../../text/messages.js';
import { pace } from '../../text/pace.js';
import { facts } from '../../ui/facts.js';
import { barStyles, progressBar } from '../../ui/progress-bar.js';
import { theme } from '../../ui/theme.js';
import { ZonePart } from '../zone-part.js';
import type { UploadZone } from '../zone/upload-zone.js';
import { progressStyles } from './progress.styles.js';

/**
 * Overall progress, with buttons for the whole queue.
 *
 * @tag upload-progress
 * @csspart summary - The box.
 * @csspart bar - The progress bar's track.
 * @csspart bar-fill - Its filled part.
 * @csspart button - Each button.
 */
export class UploadProgress extends ZonePart {
  static override styles: CSSResultGroup = [theme, barStyles, progressStyles];

  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot!.activeElement;
    super.update(changed);
    if (focused && !focused.isConnected)
      (this.renderRoot.querySelector('button') ?? this.zone)?.focus();
  }

  protected renderFor(zone: UploadZone): unknown {
    const { uploader, text, view, uploads } = zone;
    const { busy, totals } = uploader;
    const { queued, preparing, uploading, paused, done, error } = totals.counts;
    const count = queued + preparing + uploading + paused + done + error;
    const startable = uploads && !busy && queued > 0;
    // In the usual layout, one file's own row says it all.
    const builtIn = this.getRootNode() === zone.renderRoot;
    if (!startable && count < (builtIn ? 2 : 1)) return nothing;

    const running = busy && uploader.running.length > 0;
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
        if (file.status === 'done' && !file.existing) uploader.removeFor('cleared', file);
    };

    return html`<div class="summary" part="summary">
      <div class="words">
        ${title}<small><bdi dir=${text.direction}>${facts(text, details)}</bdi></small>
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
        ${running ? button(true, 'pauseAll', () => uploader.running.forEach((file) => uploader.pause(file))) : button(paused, 'resumeAll', () => uploader.resume())}
        ${button(done && !busy && !zone.name, 'clear', clear)}
        ${button(startable, 'start', () => zone.features.some((feature) => feature.preventStart?.()) || uploader.start())}
      </div>
      ${busy ? progressBar(totals.progress, title, { hidden: count < 2 && !zone.bare }) : nothing}
    </div>`;
  }
}

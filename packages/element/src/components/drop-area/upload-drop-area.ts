import { html, nothing, type CSSResultGroup } from 'lit';
import { descriptionOf } from '../../ui/description.js';
import { icon } from '../../ui/icons.js';
import { theme } from '../../ui/theme.js';
import { ZonePart } from '../zone-part.js';
import type { UploadZone } from '../zone/upload-zone.js';
import { dropAreaStyles } from './drop-area.styles.js';
import { hintFor } from './hint.js';

/**
 * Takes drops and pastes, and opens the picker.
 *
 * @tag upload-drop-area
 * @slot icon - Replaces the icon.
 * @slot label - Replaces the text.
 * @slot hint - Replaces the line about types and sizes.
 * @csspart drop-area - The whole area. It also has the part `dragging` while files are over it.
 * @csspart icon - The circle around the icon or avatar.
 * @csspart label - The text.
 * @csspart hint - The line about types and sizes.
 * @csspart button - The buttons of `camera` and `from-url`.
 */
export class UploadDropArea extends ZonePart {
  static override styles: CSSResultGroup = [theme, dropAreaStyles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  protected renderFor(zone: UploadZone): unknown {
    const { text, layout, uploader, view } = zone;
    const { files } = uploader;
    const sources = zone.features.flatMap((feature) => feature.renderSource?.() ?? []);
    // Until a new picture has replaced the old, the old one counts.
    const picture = layout === 'avatar' && files[uploader.options.multiple ? files.length - 1 : 0];
    const prompt = zone.directory
      ? 'dropFolder'
      : uploader.options.multiple
        ? 'dropFiles'
        : 'dropFile';
    // An app that has worded the prompt itself keeps its words.
    const ownWords = !zone.messages?.tap && (zone.messages?.[prompt] ?? zone.messages?.browse);
    const isTouch = globalThis.matchMedia?.('(pointer: coarse)').matches && !view.dragging;
    const label =
      isTouch && !ownWords
        ? text.say('tap')
        : html`${text.say(prompt)} <u>${text.say('browse')}</u>`;
    const state = view.dragging ? 'dragging' : '';
    return html`<button
        class="area ${state} ${layout} ${sources.length ? 'with-sources' : ''}"
        part="drop-area ${state}"
        aria-description=${descriptionOf(zone)}
        ?disabled=${zone.inactive}
        @focus=${() => this.requestUpdate()}
        @click=${() => zone.pick()}
      >
        <span class="icon" part="icon">
          ${
            picture
              ? html`<upload-thumbnail
                  size="120"
                  .file=${picture}
                  .blob=${picture.blob}
                ></upload-thumbnail>`
              : html`<slot name="icon">${icon(layout === 'avatar' ? 'image' : 'upload')}</slot>`
          }
        </span>
        <span class="label" part="label"><slot name="label">${label}</slot></span>
        <span class="hint" part="hint"
          ><slot name="hint">${hintFor(uploader.options, text)}</slot></span
        ></button
      >${sources.length ? html`<div class="sources">${sources}</div>` : nothing}`;
  }
}

import { css, html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { descriptionOf } from '../../ui/description.js';
import { icon } from '../../ui/icons.js';
import { flag } from '../../ui/property-kinds.js';
import { theme } from '../../ui/theme.js';
import { ZonePart } from '../zone-part.js';
import type { UploadZone } from '../zone/upload-zone.js';

/**
 * A button that opens the picker.
 *
 * @tag upload-button
 * @slot - Replaces the icon and text.
 * @csspart pick-button - The button.
 */
export class UploadButton extends ZonePart {
  static override properties: PropertyDeclarations = { directory: flag };
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host {
        display: inline-block;
      }
    `,
  ];

  /** Picks a folder, whatever the zone's drop area picks. */
  declare directory?: boolean;

  protected renderFor(zone: UploadZone): unknown {
    const pick = (): void => zone.pick({ directory: this.directory });
    return html`<button
      class="primary"
      part="pick-button"
      aria-description=${descriptionOf(zone)}
      ?disabled=${zone.inactive}
      @focus=${() => this.requestUpdate()}
      @click=${pick}
    >
      <slot>${icon('upload')}${zone.text.say('choose')}</slot>
    </button>`;
  }
}

import { html } from 'lit';
import type { UploadFile } from 'upload-zone/core';
import type { MessageName } from '../text/messages.js';
import { steadyStatusOf } from '../text/status.js';
import type { Zone } from '../zone.js';
import { icon, type IconName } from './icons.js';

/** A button in a file's row. */
export function rowButton(
  name: IconName & MessageName,
  file: UploadFile,
  zone: Zone,
  act: () => void,
): unknown {
  const title = zone.text.say(name, { name: file.name });
  return html`<button
    part="button"
    data-action=${name}
    aria-label=${title}
    aria-description=${steadyStatusOf(file, zone)}
    title=${title}
    ?disabled=${zone.inactive}
    @click=${act}
  >
    ${icon(name)}
  </button>`;
}

/** A button in the drop area, for another way to add a file. */
export function sourceButton(
  name: IconName,
  label: string,
  disabled: boolean,
  act: (event: Event) => void,
): unknown {
  return html`<button class="text" part="button" ?disabled=${disabled} @click=${act}>
    ${icon(name)}${label}
  </button>`;
}

import { html } from 'lit';
import { icon, type IconName } from './icons.js';

/** A button in a file's row. `title` names it. */
export function rowButton(
  name: IconName,
  title: string,
  disabled: boolean,
  act: () => void,
): unknown {
  return html`<button
    part="button"
    data-action=${name}
    aria-label=${title}
    title=${title}
    ?disabled=${disabled}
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

import { css, html, nothing } from 'lit';
import type { Translator } from '../text/translator.js';
import { icon, type IconName } from './icons.js';

const SHOWN = 4;

export const noticeStyles = css`
  .notice {
    display: flex;
    align-items: flex-start;
    gap: 10px;
    padding: 4px;
    padding-inline-start: 14px;
    border: 1px solid var(--_accent-line);
    border-radius: var(--_radius);
    background: var(--_accent-soft);
    color: var(--_text);
    font-size: 0.9em;
  }
  .alert {
    border-color: var(--_danger-line);
    background: var(--_danger-soft);
  }
  .notice > svg {
    margin-top: 8px;
    color: var(--_accent);
  }
  .alert > svg {
    color: var(--_danger);
  }
  .notice > div {
    flex: 1;
    padding: 8px 0;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  p {
    margin: 3px 0 0;
  }
  .notice .bar,
  .notice > div > button {
    margin-top: 8px;
  }
  p span {
    margin-inline-start: 4px;
    color: var(--_muted);
  }
`;

/** A note under the drop area, with a button that ends it. */
export function notice(
  kind: IconName,
  title: string,
  body: unknown,
  dismissal: string,
  dismiss: () => void,
): unknown {
  return html`<div class="notice ${kind}" part="notice">
    ${icon(kind)}
    <div><strong>${title}</strong> ${body}</div>
    <button part="button" aria-label=${dismissal} @click=${dismiss}>${icon('remove')}</button>
  </div>`;
}

/** The first few, a line each. */
export function lines<Item extends { path: string }>(
  items: Item[],
  text: Translator,
  detail?: (item: Item) => string,
): unknown {
  const more = items.length - SHOWN;
  return html`${items.slice(0, SHOWN).map((item) => html`<p><bdi>${item.path}</bdi> <span>${detail?.(item)}</span></p>`)}
  ${more > 0 ? html`<p>${text.say('more', { count: more })}</p>` : nothing}`;
}

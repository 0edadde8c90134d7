import { html } from 'lit';
import type { Translator } from '../text/translator.js';

/** Figures in a line. Each has the direction of the zone's language, which "MB" would otherwise decide. */
export function facts({ direction }: Translator, list: string[]): unknown {
  return list.map(
    (fact, index) => html`${index ? ' · ' : ''}<span dir=${direction}>${fact}</span>`,
  );
}

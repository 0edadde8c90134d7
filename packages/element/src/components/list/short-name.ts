import { html } from 'lit';

/** The extension and the letters before it, as long as cutting there parts no joined script. */
const ENDING = /[\w -]{0,4}(\.tar)?\.[a-z\d]{1,7}$|[\w -]{4}$/i;

/** A name in two parts, of which only the first gives way when there is no room. */
export function shortenable(name: string): unknown {
  // A long name must not cost a long search.
  const ending = ENDING.exec(name.slice(-16))?.[0] ?? '';
  const start = name.slice(0, name.length - ending.length);
  // Kept whole on one line, since any space between the parts would show.
  // prettier-ignore
  return html`<bdi><span>${start || ending}</span><span>${start && ending}</span></bdi>`;
}

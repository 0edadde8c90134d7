import { html } from 'lit';

const TOKENS =
  /(\/\/ .*|<!--.*?-->|'[^'\n]*'|"[^"\n]*"|<\/?[a-z][\w-]*|\b(?:import|from|const|var|async|await|function|return|new|if|for)\b(?!=))/;

function kindOf(token: string): string {
  if (/^(\/\/|<!--)/.test(token)) return 'comment';
  return /^['"]/.test(token) ? 'string' : 'keyword';
}

/** Enough colouring for the examples, and no more. */
export function highlight(source: string): unknown[] {
  return source
    .split(TOKENS)
    .map((text, index) => (index % 2 ? html`<span class=${kindOf(text)}>${text}</span>` : text));
}

import { css } from 'lit';

/** Colours and controls that every element shares. The `--_` properties are private. */
export const theme = css`
  :host,
  .base {
    --_accent: var(--upload-accent, var(--_usual-accent, #2456d6));
    --_danger: var(--upload-danger, var(--_usual-danger, #b9252b));
    --_success: var(--upload-success, var(--_usual-success, #12733f));
    --_text: var(--upload-text, var(--_usual-text, #1a1f2b));
    --_muted: var(--upload-muted, var(--_usual-muted, #596274));
    --_surface: var(--upload-surface, var(--_usual-surface, #fff));
    --_border: var(--upload-border, var(--_usual-border, #dde1e9));
    --_soft: var(--_usual-soft, #f4f4f5);
    --_faint: var(--_surface);
    --_outline: var(--_muted);
    --_accent-soft: var(--_soft);
    --_accent-line: var(--_border);
    --_danger-soft: var(--_soft);
    --_danger-line: var(--_danger);
  }
  .dark {
    color-scheme: dark;
    --_usual-accent: #8fb0ff;
    --_usual-danger: #ff9a96;
    --_usual-success: #6fd69b;
    --_usual-text: #eef0f5;
    --_usual-muted: #a9b1c1;
    --_usual-surface: #1c1f27;
    --_usual-border: #383e4b;
    --_usual-soft: #272a31;
  }
  /* These follow the page's color-scheme at once, and outside a zone too. */
  @supports (color: light-dark(red, red)) {
    :host {
      --_usual-accent: light-dark(#2456d6, #8fb0ff);
      --_usual-danger: light-dark(#b9252b, #ff9a96);
      --_usual-success: light-dark(#12733f, #6fd69b);
      --_usual-text: light-dark(#1a1f2b, #eef0f5);
      --_usual-muted: light-dark(#596274, #a9b1c1);
      --_usual-surface: light-dark(#fff, #1c1f27);
      --_usual-border: light-dark(#dde1e9, #383e4b);
    }
  }
  @supports (color: color-mix(in srgb, red, red)) {
    :host,
    .base {
      --_soft: color-mix(in srgb, var(--_text) 5%, var(--_surface));
      --_faint: color-mix(in srgb, var(--_text) 2%, var(--_surface));
      --_outline: color-mix(in srgb, var(--_muted) 75%, var(--_surface));
      --_accent-soft: color-mix(in srgb, var(--_accent) 8%, var(--_surface));
      --_accent-line: color-mix(in srgb, var(--_accent) 30%, var(--_surface));
      --_danger-soft: color-mix(in srgb, var(--_danger) 6%, var(--_surface));
      --_danger-line: color-mix(in srgb, var(--_danger) 40%, var(--_surface));
    }
  }
  :host {
    --_radius: var(--upload-radius, 12px);
    display: block;
    min-width: 0;
    font: var(--upload-font, 0.9375rem/1.4 system-ui, sans-serif);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  svg {
    flex: none;
    width: 20px;
    height: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
    min-width: 36px;
    min-height: 36px;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.66);
    background: none;
    color: var(--_muted);
    font: inherit;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--_soft);
    color: var(--_text);
  }
  button:disabled {
    cursor: not-allowed;
    opacity: 0.55;
  }
  button.text,
  button.primary {
    padding: 0 12px;
    border: 1px solid var(--_border);
    background: var(--_surface);
    color: var(--_text);
    font-size: 0.93em;
    font-weight: 500;
  }
  button.primary,
  button.primary:hover:enabled {
    padding: 0 16px;
    border-color: transparent;
    background: var(--_accent);
    color: var(--_surface);
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  @media (pointer: coarse) {
    button {
      min-width: 44px;
      min-height: 44px;
    }
  }
`;

import { css } from 'lit';

/** Colours and controls that every element shares. The `--_` properties are private. */
export const theme = css`
  :host {
    --_accent: var(--upload-accent, light-dark(#2456d6, #8fb0ff));
    --_danger: var(--upload-danger, light-dark(#b9252b, #ff9a96));
    --_success: var(--upload-success, light-dark(#12733f, #6fd69b));
    --_text: var(--upload-text, light-dark(#1a1f2b, #eef0f5));
    --_muted: var(--upload-muted, light-dark(#596274, #a9b1c1));
    --_surface: var(--upload-surface, light-dark(#fff, #1c1f27));
    --_border: var(--upload-border, light-dark(#dde1e9, #383e4b));
    --_soft: color-mix(in srgb, var(--_text) 5%, var(--_surface));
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
  @supports not (color: light-dark(red, red)) {
    :host {
      --_accent: var(--upload-accent, #2456d6);
      --_danger: var(--upload-danger, #b9252b);
      --_success: var(--upload-success, #12733f);
      --_text: var(--upload-text, #1a1f2b);
      --_muted: var(--upload-muted, #596274);
      --_surface: var(--upload-surface, #fff);
      --_border: var(--upload-border, #dde1e9);
    }
  }
`;

import { css } from 'lit';

export const zoneStyles = css`
  .base {
    display: flex;
    flex-direction: column;
    gap: 10px;
    position: relative;
    outline: none;
  }
  /* So that they add no gap while they are empty. */
  upload-list,
  upload-progress {
    display: contents;
  }
  .dark {
    color-scheme: dark;
  }
  .notice {
    --_tone: var(--_accent);
    display: flex;
    align-items: flex-start;
    gap: 10px;
    padding: 4px;
    padding-inline-start: 14px;
    border: 1px solid color-mix(in srgb, var(--_tone) 30%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 6%, var(--_surface));
    color: var(--_text);
    font-size: 0.9em;
  }
  .alert {
    --_tone: var(--_danger);
  }
  .notice > svg {
    margin-top: 8px;
    color: var(--_tone);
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
  p span {
    margin-inline-start: 4px;
    color: var(--_muted);
  }
  .announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

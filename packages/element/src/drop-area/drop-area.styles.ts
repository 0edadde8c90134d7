import { css } from 'lit';

export const dropAreaStyles = css`
  .area,
  .area:hover:enabled {
    display: flex;
    flex-direction: column;
    gap: 2px;
    width: 100%;
    height: 100%;
    /* With or without a hint, so that a page can reserve the room. */
    min-height: 9.625rem;
    padding: 16px;
    border: 1.5px dashed var(--_outline);
    border-radius: var(--_radius);
    background: var(--_faint);
    color: var(--_text);
  }
  .area:hover:enabled,
  .area.dragging {
    border-color: var(--_accent);
    background: var(--_accent-soft);
  }
  .area.dragging {
    border-style: solid;
    outline: 3px solid var(--_accent-line);
  }
  .icon {
    display: grid;
    place-items: center;
    width: 44px;
    height: 44px;
    margin-bottom: 8px;
    overflow: hidden;
    border-radius: 50%;
    background: var(--_accent-soft);
    color: var(--_accent);
  }
  .avatar .icon {
    width: 120px;
    height: 120px;
  }
  .avatar svg {
    transform: scale(1.6);
  }
  upload-thumbnail {
    width: inherit;
    height: inherit;
  }
  .label {
    font-weight: 500;
  }
  u {
    color: var(--_accent);
    text-underline-offset: 3px;
  }
  .hint {
    color: var(--_muted);
    font-size: 0.87em;
    overflow-wrap: anywhere;
  }
  .hint::first-letter {
    text-transform: uppercase;
  }
`;

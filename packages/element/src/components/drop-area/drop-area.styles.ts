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
  /* The drop area is one button, which can hold no other. These lie over its lower part. */
  :host {
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
  }
  :host > button.area.with-sources {
    display: grid;
    grid-area: 1 / 1 / 3;
    place-content: center;
    place-items: center;
    padding-bottom: 4.5rem;
  }
  .sources {
    z-index: 0;
    display: flex;
    justify-content: center;
    grid-area: 2 / 1;
    gap: 8px;
    margin: 0 8px 16px;
    pointer-events: none;
  }
  .sources button.text {
    padding-block: 4px;
    line-height: 1.15;
    pointer-events: auto;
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

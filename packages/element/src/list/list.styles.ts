import { css } from 'lit';

export const listStyles = css`
  .scroller {
    max-height: var(--upload-list-height, 30rem);
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-width: thin;
  }
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 12px;
    position: relative;
    min-height: 68px;
    padding: 9px;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
  }
  .long li {
    height: var(--upload-row-height, 4.5rem);
    min-height: 0;
    padding-block: 0;
  }
  li.error {
    border-color: color-mix(in srgb, var(--_danger) 45%, var(--_surface));
  }
  li.held {
    border-color: var(--_accent);
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  upload-thumbnail {
    border-radius: calc(var(--_radius) * 0.6);
  }
  .body {
    flex: 1;
    min-width: 0;
  }
  .avatar .body {
    padding-inline-start: 6px;
  }
  .name {
    display: flex;
    font-weight: 500;
  }
  .name > *,
  .status > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  a {
    color: inherit;
    text-underline-offset: 3px;
  }
  .status {
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--_muted);
    font-size: 0.87em;
    font-variant-numeric: tabular-nums;
  }
  .status svg {
    width: 16px;
    height: 16px;
    color: var(--_success);
    stroke-width: 2.6;
  }
  .error .status > span {
    color: var(--_danger);
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .long .error .status > span {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .bar {
    margin-top: 5px;
  }
  .paused .bar {
    --_accent: var(--_muted);
  }
  .actions {
    display: flex;
    margin-inline-start: -6px;
  }
  .handle {
    margin-inline: -6px -10px;
    cursor: grab;
    touch-action: none;
  }
  ul.grid {
    grid-template-columns: repeat(
      auto-fill,
      minmax(min(var(--upload-tile-size, 8.5rem), 100%), 1fr)
    );
    gap: 10px;
  }
  .grid li {
    display: block;
    padding: 0;
  }
  .grid.long li {
    height: var(--upload-row-height, 12.5rem);
  }
  .grid upload-thumbnail {
    width: 100%;
    height: 7.75rem;
    padding-top: 1.25rem;
    border-radius: 0;
  }
  .grid .body {
    padding: 8px 10px 10px;
    font-size: 0.93em;
  }
  .grid .actions,
  .grid .handle {
    position: absolute;
    z-index: 1;
    top: 6px;
    gap: 4px;
    margin: 0;
  }
  .grid .actions {
    inset-inline-end: 6px;
  }
  .grid .handle {
    inset-inline-start: 6px;
  }
  .grid button {
    min-width: 32px;
    min-height: 32px;
    border-radius: 50%;
    background: var(--_surface);
    box-shadow: 0 1px 3px #0004;
    color: var(--_text);
  }
`;

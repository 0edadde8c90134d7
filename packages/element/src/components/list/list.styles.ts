import { css } from 'lit';

export const listStyles = css`
  .scroller {
    position: relative;
    isolation: isolate;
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
    height: var(--upload-row-height, calc(4.5rem + var(--_fields) * (2.25rem + 6px)));
    min-height: 0;
    padding-block: 0;
    align-content: center;
  }
  .ghost {
    position: absolute;
    z-index: -1;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_soft);
  }
  li.error {
    border-color: var(--_danger-line);
  }
  li.held {
    border-color: var(--_accent);
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  upload-thumbnail {
    border-radius: calc(var(--_radius) * 0.6);
  }
  .view {
    flex: none;
    cursor: zoom-in;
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
  .name a,
  .name bdi {
    display: flex;
    min-width: 0;
  }
  .name bdi > span {
    white-space: pre;
  }
  .name bdi > :first-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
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
    flex-flow: column nowrap;
    align-items: stretch;
    gap: 0;
    padding: 0;
  }
  .grid.long li {
    height: var(--upload-row-height, calc(15.5rem + var(--_fields) * (3.75rem + 6px)));
  }
  .grid upload-thumbnail {
    width: 100%;
    height: 7.75rem;
    border-radius: 0;
  }
  .grid .view:focus-visible {
    outline: none;
  }
  .grid .view:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--_accent);
    border-radius: calc(var(--_radius) - 1px);
    pointer-events: none;
  }
  .grid .view:focus-visible upload-thumbnail {
    opacity: 0.7;
  }
  .grid .body {
    padding: 8px 10px 2px;
    overflow: hidden;
    font-size: 0.93em;
  }
  .grid .status {
    align-items: flex-start;
  }
  .grid .status > span {
    white-space: normal;
  }
  /* So that a line breaks between two facts. */
  .grid :not(.error) > .body .status span span {
    display: inline-block;
  }
  .grid .actions {
    justify-content: flex-end;
    margin: 2px;
  }
  .grid .handle {
    position: absolute;
    bottom: 2px;
    inset-inline-start: 2px;
    margin: 0;
  }
  /* Four must fit side by side. */
  .grid .actions button,
  .grid .handle {
    min-width: 32px;
  }
`;

import { css } from 'lit';

export const fieldStyles = css`
  .with-fields:not(.grid) li {
    flex-wrap: wrap;
    row-gap: 6px;
  }
  .fields {
    display: grid;
    flex: 0 0 100%;
    gap: 6px;
    min-width: 0;
    font-size: 0.93em;
  }
  .grid .fields {
    flex: none;
    padding: 0 10px;
  }
  .fields label {
    display: grid;
    grid-template-columns: minmax(0, min(28%, 6.5rem)) minmax(0, 1fr);
    align-items: center;
    gap: 2px 10px;
    color: var(--_muted);
  }
  .grid .fields label {
    grid-template-columns: minmax(0, 1fr);
  }
  .fields span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fields span::first-letter {
    text-transform: uppercase;
  }
  .fields :is(input, select) {
    width: 100%;
    height: 2.25rem;
    padding: 0 8px;
    border: 1px solid var(--_outline);
    border-radius: calc(var(--_radius) * 0.5);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
  }
  .fields [aria-invalid='true'] {
    border-color: var(--_danger);
    box-shadow: 0 0 0 1px var(--_danger);
  }
  @media (pointer: coarse) {
    .fields :is(input, select) {
      /* Below this, phones zoom in. */
      font-size: max(1em, 16px);
    }
  }
`;

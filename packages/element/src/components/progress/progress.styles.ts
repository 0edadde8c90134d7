import { css } from 'lit';

export const progressStyles = css`
  .summary {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 10px 12px;
    border-radius: var(--_radius);
    background: var(--_soft);
    color: var(--_text);
  }
  .words {
    flex: 1 1 11em;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  small {
    display: block;
    color: var(--_muted);
    font-size: 0.87em;
    font-weight: 400;
  }
  .bar {
    flex: 100%;
  }
  button[aria-pressed] {
    color: var(--_danger);
  }
  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    border: 2px solid var(--_danger);
    background: var(--_danger);
    color: var(--_surface);
  }
`;

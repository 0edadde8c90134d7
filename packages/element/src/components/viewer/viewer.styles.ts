import { css } from 'lit';

export const viewerStyles = css`
  dialog {
    width: min(64rem, 100vw - 16px);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: -6px -6px 8px 0;
    margin-inline: 0 -6px;
  }
  h2 {
    flex: 1;
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .stage {
    height: 68vh;
    touch-action: pan-y pinch-zoom;
  }
  .stage.zoomed {
    display: flex;
    overflow: auto;
    overscroll-behavior: contain;
    touch-action: auto;
  }
  /* A long picture keeps its short side in view. */
  .stage.zoomed > :is(canvas, img) {
    position: static;
    flex: none;
  }
  .stage.zoomed:not(.wide) > * {
    max-height: none;
  }
  .stage.zoomed:not(.tall) > * {
    max-width: none;
  }
  [aria-pressed='true'] {
    background: var(--_accent-soft);
    color: var(--_accent);
  }
  footer {
    justify-content: center;
    gap: 16px;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }
  footer button.text {
    padding: 0;
  }
  footer.rtl svg {
    transform: scaleX(-1);
  }
`;

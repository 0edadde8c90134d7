import { css } from 'lit';

export const cropStyles = css`
  .stage {
    direction: ltr;
  }
  cropper-canvas {
    min-width: 0;
    min-height: 0;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  label {
    display: flex;
    flex: 1 1 9rem;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    color: var(--_muted);
  }
  input {
    flex: 1;
    width: 5rem;
    max-width: 12rem;
    min-height: 24px;
    accent-color: var(--_accent);
  }
`;

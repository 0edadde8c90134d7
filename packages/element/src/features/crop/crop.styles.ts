import { css } from 'lit';
import { checkered } from '../../ui/checkered.js';
import { stageStyles } from '../../ui/dialog/dialog.styles.js';

const own = css`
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
  /* Most of a handle lies outside the selection, so that a small one can still be moved. */
  cropper-handle[action$='-resize'] {
    --_reach: 24px;
    --_out: -14px;
    width: var(--_reach);
    height: var(--_reach);
  }
  @media (pointer: coarse) {
    cropper-handle[action$='-resize'] {
      --_reach: 44px;
      --_out: -26px;
    }
  }
  cropper-handle[action$='-resize']:is([action^='n-'], [action^='s-']) {
    width: 100%;
  }
  cropper-handle[action$='-resize']:is([action^='e-'], [action^='w-']) {
    height: 100%;
  }
  cropper-handle[action^='n'] {
    top: var(--_out);
  }
  cropper-handle[action^='s'] {
    bottom: var(--_out);
  }
  cropper-handle[action*='e-'] {
    right: var(--_out);
  }
  cropper-handle[action*='w-'] {
    left: var(--_out);
  }
  cropper-handle[action$='-resize']::after {
    width: 12px;
    height: 12px;
    border-radius: 50%;
    box-shadow: 0 0 0 1px #0007;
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

export const cropStyles = [stageStyles, checkered, own];

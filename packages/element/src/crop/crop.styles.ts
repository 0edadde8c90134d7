import { css } from 'lit';

export const cropStyles = css`
  dialog {
    width: min(40rem, 100vw - 16px);
    max-width: none;
    padding: 16px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.3);
    background: var(--_surface);
    box-shadow: 0 20px 60px #0005;
    color: var(--_text);
  }
  dialog::backdrop {
    background: #0009;
  }
  h2 {
    margin: 0 0 12px;
    font-size: 1.15em;
  }
  .stage {
    display: grid;
    place-items: center;
    height: min(24rem, 55vh);
    border-radius: calc(var(--_radius) * 0.66);
    background: #14161c;
    overflow: hidden;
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
  footer,
  label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  footer {
    margin-top: 14px;
  }
  label {
    flex: 1 1 9rem;
    color: var(--_muted);
  }
  input {
    flex: 1;
    width: 5rem;
    max-width: 12rem;
    min-height: 24px;
    accent-color: var(--_accent);
  }
  footer div {
    display: flex;
    gap: 8px;
    margin-inline-start: auto;
  }
`;

import { css } from 'lit';

export const dialogStyles = css`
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
  dialog.emulated {
    display: block;
    position: fixed;
    z-index: 2147483647;
    inset: 50% auto auto 50%;
    transform: translate(-50%, -50%);
    box-shadow: 0 0 0 100vmax #0009;
  }
  h2 {
    margin: 0 0 12px;
    font-size: 1.15em;
  }
  .stage {
    display: grid;
    place-items: center;
    position: relative;
    height: min(24rem, 55vh);
    border-radius: calc(var(--_radius) * 0.66);
    background: #14161c;
    color: #eef0f5;
    overflow: hidden;
  }
  .stage > :is(canvas, img, video) {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .stage > p {
    max-width: 26rem;
    margin: 16px;
    text-align: center;
  }
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-top: 14px;
  }
  footer div {
    display: flex;
    gap: 8px;
    margin-inline-start: auto;
  }
`;

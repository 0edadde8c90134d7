import { css } from 'lit';

export const dialogStyles = css`
  dialog {
    width: min(40rem, 100vw - 16px);
    max-width: none;
    max-height: calc(100% - 16px);
    overflow: auto;
    overscroll-behavior: contain;
    padding: 16px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.3);
    background: var(--_surface);
    box-shadow: 0 20px 60px #0005;
    color: var(--_text);
  }
  dialog:is([open], .emulated) {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: #0009;
  }
  dialog.emulated {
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

/** For a dialog with a title, a picture and a footer. The picture gives way on a small screen. */
export const stageStyles = css`
  .stage {
    display: grid;
    place-items: center;
    position: relative;
    height: 24rem;
    min-height: 5rem;
    border-radius: calc(var(--_radius) * 0.66);
    background: #14161c;
    color: #eef0f5;
    overflow: hidden;
  }
  .stage > :is(canvas, img, video) {
    position: absolute;
    inset: 0;
    max-width: 100%;
    max-height: 100%;
    margin: auto;
  }
  .stage > video {
    width: 100%;
    height: 100%;
  }
  .stage > p {
    max-width: 26rem;
    margin: 16px;
    text-align: center;
  }
  /* A phone held sideways has room only beside the picture. */
  @media (max-height: 26rem) and (min-width: 30rem) {
    dialog:is([open], .emulated) {
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 13rem;
      column-gap: 12px;
      width: calc(100vw - 16px);
      height: 100%;
      padding: 10px;
    }
    dialog .stage {
      grid-area: 1 / 1 / 3;
      height: auto;
    }
    footer {
      align-content: end;
      margin: 0;
    }
  }
`;

import { css } from 'lit';

/** Behind a picture, so that both black and white ink on a transparent one can be seen. */
export const checkered = css`
  canvas,
  img {
    background: repeating-conic-gradient(#0002 0 25%, #0000 0 50%) 0 0 / 16px 16px #e8e8e8;
  }
`;

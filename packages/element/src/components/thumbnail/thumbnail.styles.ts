import { css } from 'lit';

export const thumbnailStyles = css`
  :host {
    position: relative;
    flex: none;
    width: 48px;
    height: 48px;
    overflow: hidden;
    background: var(--_soft);
  }
  div {
    display: grid;
    place-items: center;
    place-content: center;
    height: 100%;
    color: var(--_hue, var(--_muted));
  }
  @supports (color: color-mix(in srgb, red, red)) {
    div {
      background: color-mix(in srgb, var(--_hue, var(--_muted)) 13%, var(--_surface));
      color: color-mix(in oklab, var(--_hue, var(--_muted)) 66%, var(--_text));
    }
  }
  .image {
    --_hue: #0d9488;
  }
  .video {
    --_hue: #8b5cf6;
  }
  .audio {
    --_hue: #db2777;
  }
  .archive {
    --_hue: #b7791f;
  }
  .pdf {
    --_hue: #e03131;
  }
  .sheet {
    --_hue: #16a34a;
  }
  .slides {
    --_hue: #ea580c;
  }
  .text {
    --_hue: #3b82f6;
  }
  small {
    font-size: 10px;
    font-weight: 600;
    text-transform: uppercase;
  }
  canvas,
  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
`;

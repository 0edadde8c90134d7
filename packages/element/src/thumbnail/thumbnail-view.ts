import { css, html, type CSSResult } from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { fileIcon } from '../queue-ui/file-icons.js';
import { kindOf } from './kind.js';
import { loadImage } from './load-image.js';
import { preview, type Show } from './preview.js';
import { drawSvg, isSvg } from './svg.js';

const thumbnailStyles = css`
  :host {
    position: relative;
    flex: none;
    overflow: hidden;
    background: var(--_soft);
  }
  div {
    display: grid;
    place-items: center;
    place-content: center;
    height: 100%;
    background: color-mix(in srgb, var(--_hue, var(--_muted)) 13%, var(--_surface));
    color: color-mix(in oklab, var(--_hue, var(--_muted)) 66%, var(--_text));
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

/** What stands in for a picture. */
export function renderKind(file: UploadFile): unknown {
  const extension = /\.(\w{1,4})$/.exec(file.name)?.[1];
  const kind = kindOf(file);
  return html`<div class=${kind}>
    ${fileIcon(kind)}<small aria-hidden="true">${extension}</small>
  </div>`;
}

/** Fetches all that a thumbnail needs, unless `accept` rules out pictures and videos. */
export function expectPictures(accept = '*'): void {
  if (!/(^|,)\s*\*|image|video|jpe?g|png|gif|webp|avif|hei[cf]|bmp|mp4|mov|mkv|webm/i.test(accept))
    return;
  // The first picture tries again.
  loadImage().then(
    ({ warmUp }) => warmUp(),
    () => {},
  );
}

/** Hands `show` each picture of the file as it comes, until the signal aborts. Without one, the icon stays. */
export async function showPicture(
  host: { readonly size?: number; addStyles(styles: CSSResult): void },
  file: UploadFile,
  signal: AbortSignal,
  show: Show,
): Promise<void> {
  host.addStyles(thumbnailStyles);
  const size = Math.round((host.size ?? 48) * Math.min(2, devicePixelRatio));
  await makePicture(file, size, signal, (picture) => signal.aborted || show(picture)).catch(
    () => {},
  );
}

async function makePicture(
  file: UploadFile,
  size: number,
  signal: AbortSignal,
  show: Show,
): Promise<void> {
  const kind = kindOf(file);
  if (file.existing) {
    const src = file.existing.preview ?? (kind === 'image' && file.existing.url);
    if (!src) return;
    const image = Object.assign(new Image(), { src, alt: '', draggable: false });
    await image.decode();
    show(image);
  } else if (isSvg(file.blob)) {
    show(await drawSvg(file.blob, size * 1.5));
  } else if (kind === 'image' || kind === 'video') {
    await preview(file.blob, kind === 'video', size, signal, show);
  }
}

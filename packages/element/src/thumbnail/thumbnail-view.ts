import { css, html } from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { fileIcon } from '../queue-ui/file-icons.js';
import { kindOf } from './kind.js';
import { loadImage } from './load-image.js';
import { preview, type Show } from './preview.js';

export const thumbnailStyles = css`
  :host {
    display: grid;
    place-items: center;
    place-content: center;
    position: relative;
    flex: none;
    overflow: hidden;
    background: var(--_soft);
    color: var(--_muted);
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
  return html`${fileIcon(kindOf(file))}<small aria-hidden="true">${extension}</small>`;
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

export async function showPicture(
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
  } else if (kind === 'image' || kind === 'video') {
    await preview(file.blob, kind === 'video', size, signal, show);
  }
}

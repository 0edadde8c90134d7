import { css, html } from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { onDemand } from '../../../common/src/on-demand.js';
import { fileIcon } from '../queue-ui/file-icons.js';
import { kindOf } from './kind.js';

const loadPreview = onDemand('thumbnails', () => import('./preview.js'));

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

export async function pictureOf(
  file: UploadFile,
  size: number,
  signal: AbortSignal,
): Promise<HTMLCanvasElement | HTMLImageElement | undefined> {
  const kind = kindOf(file);
  if (file.existing) {
    const src = file.existing.preview ?? (kind === 'image' && file.existing.url);
    if (!src) return;
    const image = Object.assign(new Image(), { src, alt: '', draggable: false });
    return image.decode().then(() => image);
  }
  if (kind !== 'image' && kind !== 'video') return;
  const { preview } = await loadPreview();
  const bitmap = await preview(file.blob, kind === 'video', size, signal);
  if (!bitmap) return;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: bitmap.width,
    height: bitmap.height,
  });
  canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas;
}

import {
  css,
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { onDemand } from '../../../common/src/on-demand.js';
import { icon } from '../icons.js';
import { theme } from '../theme.js';
import { kindOf } from './kind.js';

const loadPreview = onDemand('thumbnails', () => import('./preview.js'));

/**
 * A file's preview, or an icon for its type. For rows of your own.
 *
 * @tag upload-thumbnail
 */
export class UploadThumbnail extends LitElement {
  static override properties: PropertyDeclarations = {
    file: { attribute: false },
    blob: { attribute: false },
    size: { type: Number },
  };

  static override styles: CSSResultGroup = [
    theme,
    css`
      :host {
        display: grid;
        place-items: center;
        place-content: center;
        position: relative;
        flex: none;
        width: 48px;
        height: 48px;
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
    `,
  ];

  /** The file to show. */
  declare file?: UploadFile;
  /** The size that the preview is made for, in CSS pixels each way. Default 48. */
  declare size?: number;
  /** @internal Set beside `file`, so that a transformed picture is drawn anew. */
  declare blob?: Blob;

  #loading?: AbortController;
  // A canvas needs no object URL, so nothing leaks, and no CSP has to allow `blob:`.
  #picture?: HTMLCanvasElement | HTMLImageElement;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated && !this.#picture) void this.#load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#loading?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('file')) this.#picture = undefined;
    if (changed.size) void this.#load();
  }

  protected override render(): unknown {
    const { file } = this;
    if (!file) return nothing;
    const extension = /\.(\w{1,4})$/.exec(file.name)?.[1];
    return (
      this.#picture ?? html`${icon(kindOf(file))}<small aria-hidden="true">${extension}</small>`
    );
  }

  async #load(): Promise<void> {
    this.#loading?.abort();
    const { file } = this;
    if (!file || !this.isConnected) return;
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const picture = await pictureOf(
      file,
      Math.round((this.size ?? 48) * Math.min(2, devicePixelRatio)),
      signal,
    ).catch(() => undefined);
    if (signal.aborted || !picture) return;
    this.#picture = picture;
    this.requestUpdate();
  }
}

async function pictureOf(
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

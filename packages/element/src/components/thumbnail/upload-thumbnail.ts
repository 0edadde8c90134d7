import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { checkered } from '../../ui/checkered.js';
import { kindOf } from '../../ui/file-kind.js';
import { icon } from '../../ui/icons.js';
import { number } from '../../ui/property-kinds.js';
import { StyledElement } from '../../ui/styled-element.js';
import { theme } from '../../ui/theme.js';
import { showPicture } from './preview.js';
import { thumbnailStyles } from './thumbnail.styles.js';

/**
 * A file's preview, or an icon for its type. For rows of your own.
 *
 * @tag upload-thumbnail
 */
export class UploadThumbnail extends StyledElement {
  static override properties: PropertyDeclarations = {
    file: { attribute: false },
    blob: { attribute: false },
    size: number,
  };

  static override styles: CSSResultGroup = [theme, checkered, thumbnailStyles];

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
    // What it has may be only the camera's preview.
    if (this.hasUpdated) this.#load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#loading?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('file')) this.#picture = undefined;
    if (changed.size) this.#load();
  }

  protected override render(): unknown {
    const { file } = this;
    if (!file) return nothing;
    if (this.#picture) return this.#picture;
    const extension = /\.(\w{1,4})$/.exec(file.name)?.[1];
    const kind = kindOf(file);
    return html`<div class=${kind}>
      ${icon(kind)}<small aria-hidden="true">${extension}</small>
    </div>`;
  }

  #load(): void {
    this.#loading?.abort();
    if (!this.file || !this.isConnected) return;
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const size = Math.round((this.size ?? 48) * Math.min(2, devicePixelRatio));
    showPicture(this.file, size, signal, (picture) => {
      if (signal.aborted) return;
      this.#picture = picture;
      this.requestUpdate();
    }).catch(() => {}); // Without a picture, the icon stays.
  }
}

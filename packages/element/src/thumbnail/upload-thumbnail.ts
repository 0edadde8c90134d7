import {
  css,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { number } from '../property-kinds.js';
import { loadQueueUi, queueUi } from '../queue-ui/load.js';
import { StyledElement } from '../styled-element.js';
import { theme } from '../theme.js';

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

  static override styles: CSSResultGroup = [
    theme,
    css`
      :host {
        width: 48px;
        height: 48px;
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
    // What it has may be only the camera's preview.
    if (this.hasUpdated) void this.#load();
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
    return this.file ? (this.#picture ?? queueUi.loaded?.renderKind(this.file)) : nothing;
  }

  async #load(): Promise<void> {
    this.#loading?.abort();
    const { file } = this;
    if (!file || !this.isConnected) return;
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    if (!queueUi.loaded) {
      await loadQueueUi();
      this.requestUpdate();
    }
    await queueUi.loaded?.showPicture(this, file, signal, (picture) => {
      this.#picture = picture;
      this.requestUpdate();
    });
  }
}

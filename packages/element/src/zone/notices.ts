import { html, nothing, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { UploadError, type UnfinishedUpload, type Uploader } from 'upload-zone/core';
import { icon, type IconName } from '../icons.js';
import type { Translator } from '../text/translator.js';

interface NoticesHost extends ReactiveControllerHost {
  readonly uploader: Uploader;
  focus(): void;
}

const SHOWN = 4;

const keyOf = (
  path: string,
  { size, lastModified }: { size: number; lastModified: number },
): string => `${size}/${lastModified}/${path}`;

/** The two notes under the drop area: files that were refused, and uploads left unfinished. */
export class Notices implements ReactiveController {
  readonly #zone: NoticesHost;
  readonly #text: Translator;
  #refused: { path: string; error: UploadError }[] = [];
  #unfinished = new Map<string, UnfinishedUpload>();
  #askedFor: unknown[] = [];

  constructor(zone: NoticesHost, text: Translator) {
    this.#zone = zone;
    this.#text = text;
    zone.addController(this);
    zone.uploader.on('reject', ({ file, error }) => this.#refused.push({ path: file.path, error }));
    zone.uploader.on(
      'add',
      ({ file }) => this.#unfinished.size && this.#unfinished.delete(keyOf(file.path, file.source)),
    );
  }

  unreadable(path: string): void {
    this.#refused.push({
      path,
      error: new UploadError('file-unreadable', 'This could not be read.'),
    });
    this.#zone.requestUpdate();
  }

  clearRefused(): void {
    this.#refused = [];
    this.#zone.requestUpdate();
  }

  hostUpdated(): void {
    const { uploader } = this.#zone;
    const { endpoint, protocol, resume } = uploader.options;
    const asked = [endpoint, protocol, resume];
    if (asked.every((value, index) => value === this.#askedFor[index])) return;
    this.#askedFor = asked;
    void uploader.unfinished().then(
      (uploads) => {
        if (this.#askedFor !== asked || !(uploads.length + this.#unfinished.size)) return;
        this.#unfinished = new Map(uploads.map((upload) => [keyOf(upload.path, upload), upload]));
        for (const file of uploader.files) this.#unfinished.delete(keyOf(file.path, file.source));
        this.#zone.requestUpdate();
      },
      () => {}, // The transport failed to load, which the first file will report.
    );
  }

  render(): unknown {
    const text = this.#text;
    const unfinished = [...this.#unfinished.values()];
    const forget = (): void => {
      for (const upload of unfinished) void upload.forget();
      this.#unfinished.clear();
      this.#zone.requestUpdate();
    };
    return [
      this.#note(
        'alert',
        text.say('rejected', { count: this.#refused.length }),
        this.#refused,
        ({ error }) => text.error(error),
        () => this.clearRefused(),
      ),
      this.#note(
        'retry',
        text.say('unfinished'),
        unfinished,
        ({ size }) => text.size(size),
        forget,
      ),
    ];
  }

  #note<Item extends { path: string }>(
    kind: IconName,
    title: string,
    items: Item[],
    detail: (item: Item) => string,
    dismiss: () => void,
  ): unknown {
    const zone = this.#zone;
    if (!items.length) return nothing;
    const onDismiss = (): void => {
      dismiss();
      zone.focus();
    };
    const more = items.length - SHOWN;
    return html`<div class="notice ${kind}" part="notice">
      ${icon(kind)}
      <div>
        <strong>${title}</strong>
        ${items.slice(0, SHOWN).map((item) => html`<p><bdi>${item.path}</bdi> <span>${detail(item)}</span></p>`)}
        ${more > 0 ? html`<p>${this.#text.say('more', { count: more })}</p>` : nothing}
      </div>
      <button part="button" aria-label=${this.#text.say('dismiss')} @click=${onDismiss}>
        ${icon('remove')}
      </button>
    </div>`;
  }
}

import { html, type CSSResult, type ReactiveController, type ReactiveControllerHost } from 'lit';
import type { UnfinishedUpload, Uploader, UploadError } from 'upload-zone/core';
import { loadQueueUiFor, queueUi } from '../queue-ui/load.js';
import type { NoticeState } from '../queue-ui/notice-view.js';
import type { Translator } from '../text/translator.js';

interface NoticesHost extends ReactiveControllerHost {
  readonly uploader: Uploader;
  focus(): void;
  addStyles(styles: CSSResult): void;
}

const keyOf = (
  path: string,
  { size, lastModified }: { size: number; lastModified: number },
): string => `${size}/${lastModified}/${path}`;

/** The notes under the drop area: files being checked, files refused, and uploads left unfinished. */
export class Notices implements ReactiveController {
  /** The name of a dropped folder that is being read. */
  reading?: string;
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

  clearRefused(): void {
    this.#refused = [];
    this.#zone.requestUpdate();
  }

  hostUpdated(): void {
    const { uploader } = this.#zone;
    const { endpoint, protocol, resume, sign } = uploader.options;
    const asked = [endpoint, protocol, resume, !sign];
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

  get any(): boolean {
    const { checking, refused, unfinished } = this.#state;
    return !!checking || refused.length + unfinished.length > 0;
  }

  get #state(): NoticeState {
    const { uploader } = this.#zone;
    return {
      checking: uploader.checking.file?.name ?? this.reading,
      refused: this.#refused,
      unfinished: [...this.#unfinished.values()],
    };
  }

  #dismiss(kind: keyof NoticeState): void {
    if (kind === 'checking') this.#zone.uploader.stopChecking();
    else if (kind === 'refused') this.#refused = [];
    else {
      for (const upload of this.#unfinished.values()) void upload.forget();
      this.#unfinished.clear();
    }
    this.#zone.requestUpdate();
    this.#zone.focus();
  }

  render(): unknown {
    const state = this.#state;
    const { loaded, failed } = queueUi;
    const [first] = state.refused;
    if (!this.any) return;
    if (loaded) {
      this.#zone.addStyles(loaded.noticeStyles);
      return loaded.renderNotices(state, this.#text, (kind) => this.#dismiss(kind));
    }
    loadQueueUiFor(this.#zone);
    // The network went away before the code came, and a refusal must still be seen.
    if (failed && first) return html`<p>${first.path} ${first.error.message}</p>`;
  }
}

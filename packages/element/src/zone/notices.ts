import { html, type ReactiveController } from 'lit';
import type { UnfinishedUpload, UploadError } from 'upload-zone/core';
import { loadQueueUiFor, queueUi } from '../queue-ui/load.js';
import type { NoticeState, NoticeZone } from '../queue-ui/notice-view.js';

const keyOf = (
  path: string,
  { size, lastModified }: { size: number; lastModified: number },
): string => `${size}/${lastModified}/${path}`;

/** The notes under the drop area: files being checked, files refused, and uploads left unfinished. */
export class Notices implements ReactiveController, NoticeState {
  /** The name of a dropped folder that is being read. */
  reading?: string;
  readonly #zone: NoticeZone;
  refused: { path: string; error: UploadError }[] = [];
  unfinished = new Map<string, UnfinishedUpload>();
  #askedFor: unknown[] = [];

  constructor(zone: NoticeZone) {
    this.#zone = zone;
    zone.addController(this);
    zone.uploader.on('reject', ({ file, error }) => this.refused.push({ path: file.path, error }));
    zone.uploader.on(
      'add',
      ({ file }) => this.unfinished.size && this.unfinished.delete(keyOf(file.path, file.source)),
    );
  }

  clearRefused(): void {
    this.refused = [];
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
        if (this.#askedFor !== asked || !(uploads.length + this.unfinished.size)) return;
        this.unfinished = new Map(uploads.map((upload) => [keyOf(upload.path, upload), upload]));
        for (const file of uploader.files) this.unfinished.delete(keyOf(file.path, file.source));
        this.#zone.requestUpdate();
      },
      () => {}, // The transport failed to load, which the first file will report.
    );
  }

  get any(): boolean {
    return (
      !!(this.#zone.uploader.checking.file ?? this.reading) ||
      this.refused.length + this.unfinished.size > 0
    );
  }

  render(): unknown {
    const { loaded, failed } = queueUi;
    const [first] = this.refused;
    if (!this.any) return;
    if (loaded) return loaded.renderNotices(this, this.#zone);
    loadQueueUiFor(this.#zone);
    // The network went away before the code came, and a refusal must still be seen.
    if (failed && first) return html`<p>${first.path} ${first.error.message}</p>`;
  }
}

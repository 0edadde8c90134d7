import { html, nothing, type ReactiveController, type ReactiveControllerHost } from 'lit';
import type { UnfinishedUpload, Uploader, UploadError } from 'upload-zone/core';
import { icon, type IconName } from '../icons.js';
import type { Translator } from '../text/translator.js';

interface NoticesHost extends ReactiveControllerHost {
  readonly uploader: Uploader;
  focus(): void;
}

const SHOWN = 4;

interface Note {
  icon: IconName;
  title: string;
  count: number;
  /** The first few. */
  lines: [path: string, detail: string][];
  dismiss(): void;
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

  get notes(): Note[] {
    const text = this.#text;
    const { uploader } = this.#zone;
    const name = uploader.checking.file?.name ?? this.reading;
    const notes: Note[] = [];
    if (name) {
      notes.push({
        icon: 'wait',
        title: text.say('checking', { name }),
        count: 0,
        lines: [],
        dismiss: () => uploader.stopChecking(),
      });
    }
    if (this.#refused.length) {
      const count = this.#refused.length;
      notes.push({
        icon: 'alert',
        title: text.say('rejected', { count }),
        count,
        lines: this.#refused.slice(0, SHOWN).map(({ path, error }) => [path, text.error(error)]),
        dismiss: () => this.clearRefused(),
      });
    }
    if (this.#unfinished.size) {
      const unfinished = [...this.#unfinished.values()];
      notes.push({
        icon: 'retry',
        title: text.say('unfinished'),
        count: unfinished.length,
        lines: unfinished.slice(0, SHOWN).map(({ path, size }) => [path, text.size(size)]),
        dismiss: () => {
          for (const upload of unfinished) void upload.forget();
          this.#unfinished.clear();
        },
      });
    }
    return notes;
  }

  render(): unknown {
    const text = this.#text;
    return this.notes.map((note) => {
      const more = note.count - SHOWN;
      const onDismiss = (): void => {
        note.dismiss();
        this.#zone.requestUpdate();
        this.#zone.focus();
      };
      return html`<div class="notice ${note.icon}" part="notice">
        ${icon(note.icon)}
        <div>
          <strong>${note.title}</strong>
          ${note.lines.map(([path, detail]) => html`<p><bdi>${path}</bdi> <span>${detail}</span></p>`)}
          ${more > 0 ? html`<p>${text.say('more', { count: more })}</p>` : nothing}
        </div>
        <button part="button" aria-label=${text.say('dismiss')} @click=${onDismiss}>
          ${icon('remove')}
        </button>
      </div>`;
    });
  }
}

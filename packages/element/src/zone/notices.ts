import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { UnfinishedUpload, Uploader, UploadError } from 'upload-zone/core';
import type { IconName } from '../icons.js';
import { errorText } from '../text/error-text.js';
import type { Translator } from '../text/translator.js';
import { lines, notice } from './notice.js';

interface NoticeZone extends ReactiveControllerHost {
  readonly uploader: Uploader;
  readonly text: Translator;
  readonly addOns: { readonly restorer?: { speaksFor(upload: UnfinishedUpload): boolean } };
  focus(): void;
}

const keyOf = (
  path: string,
  { size, lastModified }: { size: number; lastModified: number },
): string => `${size}/${lastModified}/${path}`;

/** The notes under the drop area: files being checked, files refused, and uploads left unfinished. */
export class Notices implements ReactiveController {
  /** The name of a dropped folder that is being read. */
  reading?: string;
  readonly #zone: NoticeZone;
  refused: { path: string; error: UploadError }[] = [];
  /** A dialog that did not open. */
  failure?: { subject: string; error: UploadError };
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
    this.failure = undefined;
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

  render(): unknown {
    const zone = this.#zone;
    const { text, uploader, addOns } = zone;
    const { refused, failure } = this;
    const checking = uploader.checking.file?.name ?? this.reading;
    const unfinished = [...this.unfinished.values()].filter(
      (upload) => !addOns.restorer?.speaksFor(upload),
    );
    const note = (kind: IconName, title: string, body: unknown, dismiss: () => void): unknown =>
      notice(kind, title, body, text.say('dismiss'), () => {
        dismiss();
        zone.requestUpdate();
        zone.focus();
      });
    const notes = [
      checking && note('wait', text.say('checking', { name: checking }), '', uploader.stopChecking),
      failure &&
        note('alert', failure.subject, errorText(text, failure.error), () => this.clearRefused()),
      refused.length &&
        note(
          'alert',
          text.say('rejected', { count: refused.length }),
          lines(refused, text, ({ error }) => errorText(text, error)),
          () => this.clearRefused(),
        ),
      unfinished.length &&
        note(
          'retry',
          text.say('unfinished'),
          lines(unfinished, text, ({ size }) => text.size(size)),
          () => this.#forgetUnfinished(),
        ),
    ];
    return notes.map((shown) => shown || undefined);
  }

  #forgetUnfinished(): void {
    for (const upload of this.unfinished.values()) void upload.forget();
    this.unfinished.clear();
  }
}

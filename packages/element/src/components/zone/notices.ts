import { fingerprintOf, identityOf } from '@upload-zone/common';
import type { ReactiveController } from 'lit';
import type { UnfinishedUpload, UploadError } from 'upload-zone/core';
import { errorText } from '../../text/error-text.js';
import type { IconName } from '../../ui/icons.js';
import { lines, notice } from '../../ui/notice.js';
import type { Zone } from '../../zone.js';

/** Fired at the document by `forgetFiles()`. */
export const FORGOTTEN = 'upload-zone-forgotten';

/** The notes under the drop area: files being checked, files refused, and uploads left unfinished. */
export class Notices implements ReactiveController {
  /** The name of a folder in each drop that is being read. */
  readonly reading = new Map<DataTransfer, string>();
  readonly #zone: Zone;
  refused: { path: string; error: UploadError }[] = [];
  /** A dialog that did not open. */
  failure?: { subject: string; error: UploadError };
  unfinished = new Map<string, UnfinishedUpload>();
  #askedFor: unknown[] = [];

  constructor(zone: Zone) {
    this.#zone = zone;
    zone.addController(this);
    zone.uploader.on('reject', ({ file, error }) => this.refused.push({ path: file.path, error }));
    zone.uploader.on(
      'add',
      ({ file }) => this.unfinished.size && this.unfinished.delete(fingerprintOf(identityOf(file))),
    );
  }

  clearRefused(): void {
    this.refused = [];
    this.failure = undefined;
    this.#zone.requestUpdate();
  }

  /** Gives up the files that are being read or checked. */
  stopChecking(): void {
    this.reading.clear();
    this.#zone.uploader.stopChecking();
  }

  hostConnected(): void {
    document.addEventListener(FORGOTTEN, this);
    // It may have missed a sign-out.
    this.#askedFor = [];
    if (this.unfinished.size) this.#zone.requestUpdate();
  }

  hostDisconnected(): void {
    document.removeEventListener(FORGOTTEN, this);
  }

  handleEvent(): void {
    this.#askedFor = [...this.#askedFor];
    this.unfinished.clear();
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
        this.unfinished = new Map(uploads.map((upload) => [fingerprintOf(upload), upload]));
        for (const file of uploader.files) this.unfinished.delete(fingerprintOf(identityOf(file)));
        this.#zone.requestUpdate();
      },
      () => {}, // The transport failed to load, which the first file will report.
    );
  }

  render(): unknown {
    const zone = this.#zone;
    const { text, uploader, features } = zone;
    const { refused, failure } = this;
    const checking = uploader.checking.file?.name ?? [...this.reading.values()][0];
    const unfinished = [...this.unfinished.values()].filter(
      (upload) => !features.some((feature) => feature.hasNoticeFor?.(upload)),
    );
    const note = (kind: IconName, title: string, body: unknown, dismiss: () => void): unknown =>
      notice(kind, title, body, text.say('dismiss'), () => {
        dismiss();
        zone.requestUpdate();
        zone.focus();
      });
    const notes = [
      checking &&
        note('wait', text.say('checking', { name: checking }), '', () => this.stopChecking()),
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
    return [notes.map((shown) => shown || undefined), features.map((one) => one.renderNotices?.())];
  }

  #forgetUnfinished(): void {
    for (const upload of this.unfinished.values()) void upload.forget();
    this.unfinished.clear();
  }
}

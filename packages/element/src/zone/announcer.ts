import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { UploadError, UploadFile, Uploader } from 'upload-zone/core';
import { queueUi } from '../queue-ui/load.js';
import type { Translator } from '../text/translator.js';

interface AnnouncerHost extends ReactiveControllerHost {
  readonly uploader: Uploader;
  readonly isConnected: boolean;
}

const GATHER_MS = 500;

/** Tells screen readers what happened, in sums rather than file by file. */
export class Announcer implements ReactiveController {
  /** What the live region holds. A new node is a new announcement, even of the same words. */
  current?: Text;
  readonly #zone: AnnouncerHost;
  readonly #text: Translator;
  #timer?: ReturnType<typeof setTimeout>;
  #news = { added: 0, rejected: 0, lines: [] as string[] };
  #round = { uploaded: 0, failed: 0, away: false };

  constructor(zone: AnnouncerHost, text: Translator) {
    this.#zone = zone;
    this.#text = text;
    zone.addController(this);
    const { uploader } = zone;
    const first = (
      count: number,
      { file, error }: { file: UploadFile; error: UploadError },
    ): void =>
      this.#gather(
        count ? '' : `${file.name}: ${queueUi.loaded?.errorText(text, error) ?? error.message}`,
      );

    uploader.on('add', () => {
      this.#news.added++;
      this.#gather();
    });
    uploader.on('reject', (failure) => first(this.#news.rejected++, failure));
    uploader.on('error', (failure) => first(this.#round.failed++, failure));
    uploader.on('change', ({ file }) => {
      if (file?.waiting !== 'server' || this.#round.away) return;
      this.#round.away = true;
      this.#gather(text.say('serverAway'));
    });
    uploader.on('success', () => this.#round.uploaded++);
    uploader.on('complete', () => {
      const { uploaded, failed } = this.#round;
      this.#round = { uploaded: 0, failed: 0, away: false };
      if (uploaded) this.#gather(text.say('uploaded', { count: uploaded }));
      if (failed) this.#gather(text.say('showFailed', { count: failed }));
    });
  }

  say(text: string): void {
    this.current = new Text(text);
    this.#zone.requestUpdate();
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #gather(line?: string): void {
    if (line) this.#news.lines.push(line);
    if (!this.#zone.isConnected) return;
    this.#timer ??= setTimeout(() => {
      const { added, rejected, lines } = this.#news;
      const text = this.#text;
      this.#news = { added: 0, rejected: 0, lines: [] };
      this.#timer = undefined;
      if (rejected) lines.unshift(text.say('rejected', { count: rejected }));
      if (added) lines.unshift(text.say('added', { count: added }));
      if (lines.length) this.say(lines.map((said) => said.replace(/[.。]$/, '')).join('. '));
    }, GATHER_MS);
  }
}

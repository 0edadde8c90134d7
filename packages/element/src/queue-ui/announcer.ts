import type { UploaderEvents, UploadError, UploadFile } from 'upload-zone/core';
import { errorText } from '../text/error-text.js';
import type { Translator } from '../text/translator.js';

interface AnnouncerHost {
  readonly text: Translator;
  readonly isConnected: boolean;
  announce(words: string): void;
}

export type Heard = [
  name: keyof UploaderEvents,
  detail: { file?: UploadFile; error?: UploadError },
];

const GATHER_MS = 500;

/** Words what happened for screen readers, in sums rather than file by file. */
export class Announcer {
  readonly #zone: AnnouncerHost;
  #due = false;
  #news = { added: 0, rejected: 0, lines: [] as string[] };
  #round = { uploaded: 0, failed: 0, away: false };

  constructor(zone: AnnouncerHost) {
    this.#zone = zone;
  }

  hear(...[name, { file, error }]: Heard): void {
    const { text } = this.#zone;
    const round = this.#round;
    const first = (count: number): void =>
      this.#gather(count ? '' : `${file!.name}: ${errorText(text, error!)}`);
    switch (name) {
      case 'add':
        this.#news.added++;
        return this.#gather();
      case 'reject':
        return first(this.#news.rejected++);
      case 'error':
        return first(round.failed++);
      case 'change':
        if (file?.waiting !== 'server' || round.away) return;
        round.away = true;
        return this.#gather(text.say('serverAway'));
      case 'success':
        round.uploaded++;
        return;
      case 'complete':
        this.#round = { uploaded: 0, failed: 0, away: false };
        if (round.uploaded) this.#gather(text.say('uploaded', { count: round.uploaded }));
        if (round.failed) this.#gather(text.say('showFailed', { count: round.failed }));
    }
  }

  #gather(line?: string): void {
    if (line) this.#news.lines.push(line);
    if (this.#due || !this.#zone.isConnected) return;
    this.#due = true;
    setTimeout(() => this.#speak(), GATHER_MS);
  }

  #speak(): void {
    this.#due = false;
    const { text, isConnected } = this.#zone;
    if (!isConnected) return;
    const { added, rejected, lines } = this.#news;
    this.#news = { added: 0, rejected: 0, lines: [] };
    if (rejected) lines.unshift(text.say('rejected', { count: rejected }));
    if (added) lines.unshift(text.say('added', { count: added }));
    if (lines.length)
      this.#zone.announce(lines.map((said) => said.replace(/[.。]$/, '')).join('. '));
  }
}

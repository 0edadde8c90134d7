import type { UploadError, UploadFile } from 'upload-zone/core';
import { errorText } from '../../text/error-text.js';
import type { Zone } from '../../zone.js';

const GATHER_MS = 500;

/** Words what happened for screen readers, in sums rather than file by file. */
export class Announcer {
  readonly #zone: Zone;
  #due = false;
  #news = { added: 0, rejected: 0, removed: [] as string[], lines: [] as string[] };
  #round = { uploaded: 0, failed: 0, away: false };

  constructor(zone: Zone) {
    this.#zone = zone;
    const { uploader, text } = zone;
    // Only the first failure of a run is spelt out.
    const explain = (earlier: number, file: UploadFile, error: UploadError): void =>
      this.#gather(earlier ? '' : `${file.name}: ${errorText(text, error)}`);
    uploader.on('add', () => {
      this.#news.added++;
      this.#gather();
    });
    uploader.on('reject', ({ file, error }) => explain(this.#news.rejected++, file, error));
    uploader.on('error', ({ file, error }) => explain(this.#round.failed++, file, error));
    uploader.on('remove', ({ file, reason }) => {
      if (reason !== 'user' && reason !== 'cleared') return;
      this.#news.removed.push(file.name);
      this.#gather();
    });
    // A browser shows why a form wasn't sent in a bubble that screen readers miss. It also moves the
    // focus here, which a script's `checkValidity()` doesn't.
    zone.addEventListener('invalid', () => {
      const listening = new AbortController();
      const explainForm = (): void => this.#gather(zone.validationMessage);
      zone.addEventListener('focusin', explainForm, { once: true, signal: listening.signal });
      setTimeout(() => listening.abort());
    });
    uploader.on('success', () => this.#round.uploaded++);
    uploader.on('change', ({ file }) => {
      if (file?.waiting !== 'server' || this.#round.away) return;
      this.#round.away = true;
      this.#gather(text.say('serverAway'));
    });
    uploader.on('complete', () => {
      const { uploaded, failed } = this.#round;
      this.#round = { uploaded: 0, failed: 0, away: false };
      if (uploaded) this.#gather(text.say('uploaded', { count: uploaded }));
      if (failed) this.#gather(text.say('showFailed', { count: failed }));
    });
  }

  #gather(line?: string): void {
    if (line && !this.#news.lines.includes(line)) this.#news.lines.push(line);
    if (this.#due || !this.#zone.isConnected) return;
    this.#due = true;
    setTimeout(() => this.#speak(), GATHER_MS);
  }

  #speak(): void {
    this.#due = false;
    const { text, isConnected } = this.#zone;
    if (!isConnected) return;
    const { added, rejected, removed, lines } = this.#news;
    this.#news = { added: 0, rejected: 0, removed: [] as string[], lines: [] };
    if (removed.length) {
      const others =
        removed.length > 1 ? ` ${text.say('more', { count: removed.length - 1 })}` : '';
      lines.unshift(text.say('removed', { name: removed[0] + others }));
    }
    if (rejected) lines.unshift(text.say('rejected', { count: rejected }));
    if (added) lines.unshift(text.say('added', { count: added }));
    if (lines.length)
      this.#zone.announce(lines.map((said) => said.replace(/[.。]$/, '')).join('. '));
  }
}

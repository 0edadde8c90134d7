import type { ReactiveController } from 'lit';
import { windowOf } from '../../dom/tree.js';
import type { Zone } from '../../zone.js';

/** Keeps the screen on while files are being sent. On a phone, sleep would end the upload. */
export class WakeLock implements ReactiveController {
  readonly #zone: Zone;
  /** Resolves with nothing where the browser has none, or refuses. */
  #lock?: Promise<WakeLockSentinel | undefined>;
  #page?: Document;

  constructor(zone: Zone) {
    this.#zone = zone;
    zone.addController(this);
    for (const name of ['change', 'remove', 'complete'] as const)
      zone.uploader.on(name, () => this.handleEvent());
  }

  hostConnected(): void {
    this.#page = this.#zone.ownerDocument;
    this.#page.addEventListener('visibilitychange', this);
  }

  hostDisconnected(): void {
    this.#page?.removeEventListener('visibilitychange', this);
  }

  handleEvent(): void {
    const { uploader, ownerDocument } = this.#zone;
    const { queued, preparing, uploading } = uploader.totals.counts;
    // Between two files, there is a moment when none is uploading.
    const isSending = uploading > 0 || (!!this.#lock && uploader.busy && queued + preparing > 0);
    // The browser takes the lock away from a hidden page.
    if (isSending && !ownerDocument.hidden) {
      this.#lock ??= Promise.resolve(
        windowOf(this.#zone).navigator.wakeLock?.request('screen'),
      ).catch(() => undefined);
    } else {
      void this.#lock?.then((lock) => lock?.release());
      this.#lock = undefined;
    }
  }
}

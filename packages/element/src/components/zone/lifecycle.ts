import type { ReactiveController } from 'lit';
import { windowOf } from '../../dom/tree.js';
import { pauseRunning } from '../../pause-running.js';
import type { Zone } from '../../zone.js';

/** Warns before the page is left mid-upload, and pauses a zone that has left the page. */
export class Lifecycle implements ReactiveController {
  readonly #zone: Zone;
  /** Set while the zone is out of the page. */
  #resume?: () => void;
  /** The window that will warn. */
  #warning?: Window;
  // The page's colours may follow it, and the zone's follow those.
  readonly #scheme = globalThis.matchMedia?.('(prefers-color-scheme:dark)');
  readonly #repaint = (): void => this.#zone.requestUpdate();

  constructor(zone: Zone) {
    this.#zone = zone;
    zone.addController(this);
    for (const name of ['change', 'complete'] as const)
      zone.uploader.on(name, () => this.#warnIfBusy());
  }

  hostConnected(): void {
    this.#resume?.();
    this.#resume = undefined;
    this.#warnIfBusy();
    this.#scheme?.addEventListener('change', this.#repaint);
    document.dispatchEvent(new Event('upload-zone-connected'));
  }

  hostDisconnected(): void {
    this.#scheme?.removeEventListener('change', this.#repaint);
    this.#warnIfBusy();
    // A move is a removal and an insertion in one task, and must not disturb anything.
    queueMicrotask(() => {
      const { uploader, isConnected } = this.#zone;
      if (!isConnected) this.#resume ??= pauseRunning(uploader);
    });
  }

  handleEvent(event: Event): void {
    if (this.#isBusy()) event.preventDefault();
  }

  /** A script's `form.submit()` can't be held back, and would leave out a file that isn't ready. */
  #isBusy(): boolean {
    const { uploader, uploads } = this.#zone;
    return uploader.busy || (!uploads && uploader.totals.counts.preparing > 0);
  }

  // Only while it is needed: the listener can keep a page out of the back-forward cache.
  #warnIfBusy(): void {
    const zone = this.#zone;
    const warning = zone.isConnected && this.#isBusy() ? windowOf(zone) : undefined;
    if (warning === this.#warning) return;
    this.#warning?.removeEventListener('beforeunload', this);
    warning?.addEventListener('beforeunload', this);
    this.#warning = warning;
  }
}

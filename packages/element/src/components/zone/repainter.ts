import type { ReactiveController, ReactiveElement } from 'lit';
import { EVENTS } from '../../dom/events.js';
import type { View, Zone } from '../../zone.js';

/** A moving bar needs no more, and the time saved goes to uploading. */
const BUSY_PAINT_MS = 150;
/** With so many files still to add or send, people watch only the count. */
const MANY = 100;
const CROWDED_PAINT_MS = 400;

/** Repaints a zone and its parts when the uploader changes, at most once a frame. */
export class Repainter implements ReactiveController, View {
  readonly parts = new Set<ReactiveElement>();
  dragging = false;
  failedOnly = false;
  readonly #zone: Zone;
  #due = false;
  #frame = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #painted = 0;

  constructor(zone: Zone) {
    this.#zone = zone;
    zone.addController(this);
    for (const name of [...EVENTS, 'checking'] as const)
      zone.uploader.on(name, () => this.#schedule());
    // The end is shown without delay.
    zone.uploader.on('complete', () => zone.requestUpdate());
  }

  set(changes: Partial<Pick<Repainter, 'dragging' | 'failedOnly'>>): void {
    Object.assign(this, changes);
    this.#zone.requestUpdate();
  }

  /** Paints now what would have been painted soon. */
  flush(): void {
    if (this.#due) this.#zone.requestUpdate();
  }

  hostUpdate(): void {
    this.hostDisconnected();
    this.#painted = performance.now();
    const { error, uploading } = this.#zone.uploader.totals.counts;
    this.failedOnly &&= error > 0;
    for (const part of this.parts) part.requestUpdate();
    // The speed goes stale without any event when the link is silent.
    if (uploading && this.#zone.isConnected) this.#timer = setTimeout(() => this.#schedule(), 2000);
  }

  hostDisconnected(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#due = false;
  }

  #schedule(): void {
    if (this.#due) return;
    const zone = this.#zone;
    if (!zone.isConnected) return zone.requestUpdate();
    this.hostDisconnected();
    this.#due = true;
    const paint = (): void => {
      this.#frame = requestAnimationFrame(() => zone.requestUpdate());
    };
    const { busy, checking, totals } = zone.uploader;
    const crowded = checking.count + (busy ? totals.counts.queued : 0) > MANY;
    const wait =
      this.#painted + (crowded ? CROWDED_PAINT_MS : busy ? BUSY_PAINT_MS : 0) - performance.now();
    if (wait > 0) this.#timer = setTimeout(paint, wait);
    else paint();
  }
}

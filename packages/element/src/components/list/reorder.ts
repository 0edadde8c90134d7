import { html } from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { windowOf } from '../../dom/tree.js';
import { steadyStatusOf } from '../../text/status.js';
import { icon } from '../../ui/icons.js';
import type { Zone } from '../../zone.js';
import { scrollNearEdge } from './edge-scroll.js';
import type { RowWindow } from './row-window.js';

/** A click may move the pointer this far, in pixels. */
const SLOP = 4;

/** Moves rows by drag, by arrow keys, or by a click on one handle and then on another. */
export class Reorder {
  /** The file being dragged, or picked up by a click. */
  held?: UploadFile;
  #dragged = false;
  readonly #list: HTMLElement;
  readonly #rows: RowWindow;

  constructor(list: HTMLElement, rows: RowWindow) {
    this.#list = list;
    this.#rows = rows;
  }

  handle(file: UploadFile, zone: Zone): unknown {
    return html`<button
      class="handle"
      part="button"
      data-action="move"
      aria-label=${zone.text.say('move', { name: file.name })}
      aria-description=${`${steadyStatusOf(file, zone)}. ${zone.text.say('moveHelp')}`}
      aria-pressed=${this.held === file}
      title=${zone.text.say('moveHelp')}
      ?disabled=${zone.inactive}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, file, zone)}
      @pointerdown=${(event: PointerEvent) => this.#drag(event, file, zone)}
      @click=${() => this.#onClick(file, zone)}
    >
      ${icon('move')}
    </button>`;
  }

  #move(file: UploadFile, to: number, zone: Zone): number {
    const { uploader, text } = zone;
    const count = uploader.files.length;
    const index = Math.max(0, Math.min(to, count - 1));
    uploader.move(file, index);
    zone.announce(text.say('moved', { name: file.name, position: index + 1, count }));
    return index;
  }

  #onKey(event: KeyboardEvent, file: UploadFile, zone: Zone): void {
    const { columns } = this.#rows;
    const forward = getComputedStyle(this.#list).direction === 'rtl' ? -1 : 1;
    const steps: Record<string, number> = {
      ArrowUp: -columns,
      ArrowDown: columns,
      ArrowLeft: -forward,
      ArrowRight: forward,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (!step) return;
    event.preventDefault();
    this.#rows.reveal(this.#move(file, zone.uploader.files.indexOf(file) + step, zone));
  }

  #onClick(file: UploadFile, zone: Zone): void {
    if (this.#dragged) return;
    if (this.held && this.held !== file)
      this.#move(this.held, zone.uploader.files.indexOf(file), zone);
    this.held = this.held ? undefined : file;
    zone.requestUpdate();
  }

  // On the window, because moving a row in the DOM would end a pointer capture.
  #drag(down: PointerEvent, file: UploadFile, zone: Zone): void {
    if (down.button || zone.inactive) return;
    const root = this.#list.shadowRoot!;
    const scroller = root.querySelector('.scroller')!;
    const view = windowOf(this.#list);
    const listening = new AbortController();
    (down.currentTarget as Element).releasePointerCapture(down.pointerId);

    let frame = 0;
    const onMove = (event: PointerEvent): void => {
      cancelAnimationFrame(frame);
      const { clientX, clientY } = event;
      const moved = Math.abs(clientY - down.clientY) > SLOP || this.#dragged;
      // A finger that rests at the edge sends no more events.
      if (moved && scrollNearEdge(scroller, clientY))
        frame = requestAnimationFrame(() => onMove(event));
      const { top, bottom } = scroller.getBoundingClientRect();
      const y = Math.max(top + 1, 1, Math.min(clientY, bottom - 1, view.innerHeight - 1));
      const over = Number(
        root.elementFromPoint(clientX, y)?.closest('li')?.getAttribute('aria-posinset'),
      );
      if (!over || zone.uploader.files[over - 1] === file) return;
      this.#dragged = true;
      this.held = file;
      this.#move(file, over - 1, zone);
    };
    const onEnd = (): void => {
      listening.abort();
      cancelAnimationFrame(frame);
      if (!this.#dragged) return;
      this.held = undefined;
      zone.requestUpdate();
      // After the click that follows.
      setTimeout(() => {
        this.#dragged = false;
      });
    };
    view.addEventListener('pointermove', onMove, { signal: listening.signal });
    for (const end of ['pointerup', 'pointercancel'])
      view.addEventListener(end, onEnd, { signal: listening.signal });
  }
}

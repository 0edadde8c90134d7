import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { FileInput } from 'upload-zone/core';
import { droppedFiles } from 'upload-zone/drop';
import type { Notices } from './notices.js';
import type { Repainter } from './repainter.js';

interface DropHost extends ReactiveControllerHost, Element {
  readonly inactive: boolean;
  readonly pageWide?: boolean;
  readonly noDropGuard?: boolean;
  addFiles(files: FileInput[]): Promise<unknown>;
}

type DropView = Pick<Repainter, 'parts' | 'dragging' | 'set'>;
type DropNotices = Pick<Notices, 'unreadable'>;

const EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop', 'paste'];

/** Takes files that are dropped or pasted on a zone, its parts or, if asked, the whole page. */
export class DropAndPaste implements ReactiveController {
  /** A drag enters a child before it leaves the parent, so a count holds the highlight steady. */
  #depth = 0;
  readonly #seen = new WeakSet<Event>();
  readonly #zone: DropHost;
  readonly #view: DropView;
  readonly #notices: DropNotices;

  constructor(zone: DropHost, view: DropView, notices: DropNotices) {
    this.#zone = zone;
    this.#view = view;
    this.#notices = notices;
    zone.addController(this);
    this.listenOn(zone);
  }

  /** Listeners on the element itself come before any of the page's that stop propagation. */
  listenOn(target: EventTarget): void {
    for (const type of EVENTS) target.addEventListener(type, this);
  }

  stopListeningOn(target: EventTarget): void {
    for (const type of EVENTS) target.removeEventListener(type, this);
  }

  hostConnected(): void {
    this.listenOn(window);
  }

  hostDisconnected(): void {
    this.stopListeningOn(window);
    this.#setDepth(0);
  }

  handleEvent(event: DragEvent & ClipboardEvent): void {
    const transfer = event.dataTransfer ?? event.clipboardData;
    if (!transfer?.types.includes('Files') || this.#seen.has(event)) return;
    this.#seen.add(event);
    const { type } = event;
    const zone = this.#zone;

    if (!this.#isOurs(event)) {
      if (type === 'dragover' || type === 'drop') {
        this.#setDepth(0);
        this.#guard(event, transfer);
      }
    } else if (type === 'dragleave') {
      this.#setDepth(this.#depth - 1);
    } else if (zone.inactive) {
      if (type !== 'paste') refuse(event, transfer);
    } else {
      event.preventDefault();
      if (type === 'dragenter') this.#setDepth(this.#depth + 1);
      else if (type === 'dragover') transfer.dropEffect = 'copy';
      else void this.#take(transfer);
    }
  }

  async #take(transfer: DataTransfer): Promise<void> {
    const zone = this.#zone;
    this.#setDepth(0);
    const unreadable: string[] = [];
    const adding = zone.addFiles(await droppedFiles(transfer, (path) => unreadable.push(path)));
    for (const path of unreadable) this.#notices.unreadable(path);
    await adding;
  }

  #isOurs(event: Event): boolean {
    const zone = this.#zone;
    const pasted = event.type === 'paste';
    if (pasted && takesFilesItself(event)) return false;
    if (event.currentTarget !== window) return true;
    if (event.defaultPrevented && !guarded.has(event)) return false;
    // Some browsers send a paste to the body when the focus is on a button.
    if (pasted && [zone, ...this.#view.parts].some((element) => element.matches(':focus-within')))
      return true;
    const inAnotherZone = event.composedPath().some((node) => 'uploader' in node);
    return !!zone.pageWide && !inAnotherZone && !takesFilesItself(event);
  }

  /** A file dropped beside the zone would replace the page, and all that was typed into it. */
  #guard(event: Event, transfer: DataTransfer): void {
    if (this.#zone.noDropGuard || event.defaultPrevented || takesFilesItself(event)) return;
    guarded.add(event);
    refuse(event, transfer);
  }

  #setDepth(depth: number): void {
    this.#depth = Math.max(0, depth);
    if (depth > 0 !== this.#view.dragging) this.#view.set({ dragging: depth > 0 });
  }
}

/** Events that a zone only guarded against, which a page-wide zone may still take. */
const guarded = new WeakSet<Event>();

function refuse(event: Event, transfer: DataTransfer): void {
  event.preventDefault();
  transfer.dropEffect = 'none';
}

function takesFilesItself(event: Event): boolean {
  const [target] = event.composedPath();
  const fields = event.type === 'paste' ? 'textarea, input:not([type=file])' : 'input[type=file]';
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(fields));
}

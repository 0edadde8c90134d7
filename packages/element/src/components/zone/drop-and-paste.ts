import type { ReactiveController } from 'lit';
import { takesFilesItself } from '../../dom/events.js';
import { isOwnDrag, watchOwnDrags } from '../../dom/own-drags.js';
import { windowOf, zones } from '../../dom/tree.js';
import type { Zone } from '../../zone.js';

const EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop', 'paste'];

/** Takes files that are dropped or pasted on a zone, its parts or, if asked, the whole page. */
export class DropAndPaste implements ReactiveController {
  /** A drag enters a child before it leaves the parent, so a count holds the highlight steady. */
  #depth = 0;
  readonly #seen = new WeakSet<Event>();
  readonly #zone: Zone;
  readonly #take: (transfer: DataTransfer, pasted: boolean) => void;
  #window?: Window;

  constructor(zone: Zone, take: (transfer: DataTransfer, pasted: boolean) => void) {
    this.#zone = zone;
    this.#take = take;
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
    this.#window = windowOf(this.#zone);
    this.listenOn(this.#window);
    watchOwnDrags(this.#window);
  }

  hostDisconnected(): void {
    this.stopListeningOn(this.#window!);
    this.#setDepth(0);
  }

  handleEvent(event: DragEvent & ClipboardEvent): void {
    const transfer = event.dataTransfer ?? event.clipboardData;
    if (!transfer?.types.includes('Files') || this.#seen.has(event)) return;
    this.#seen.add(event);
    const { type } = event;
    const zone = this.#zone;
    if (type !== 'paste' && isOwnDrag(windowOf(zone))) return;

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
      else {
        this.#setDepth(0);
        this.#take(transfer, type === 'paste');
      }
    }
  }

  #isOurs(event: Event): boolean {
    const zone = this.#zone;
    const pasted = event.type === 'paste';
    if (pasted && takesFilesItself(event)) return false;
    if (event.currentTarget !== this.#window) return true;
    if (event.defaultPrevented && !guarded.has(event)) return false;
    // Some browsers send a paste to the body when the focus is on a button.
    if (
      pasted &&
      [zone, ...this.#zone.view.parts].some((element) => element.matches(':focus-within'))
    )
      return true;
    const inAnotherZone = event.composedPath().some((node) => zones.has(node));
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
    if (depth > 0 !== this.#zone.view.dragging) this.#zone.view.set({ dragging: depth > 0 });
  }
}

/** Events that a zone only guarded against, which a page-wide zone may still take. */
const guarded = new WeakSet<Event>();

function refuse(event: Event, transfer: DataTransfer): void {
  event.preventDefault();
  transfer.dropEffect = 'none';
}

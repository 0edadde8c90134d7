// A browser offers a dragged picture as a file, even when the drag began in the page itself.

const dragging = new WeakSet<EventTarget>();

function note(this: Window, event: MouseEvent): void {
  if (event.type === 'dragstart') dragging.add(this);
  // There is no `dragend` for an element that has left the page, but the pointer moves again.
  else if (event.type === 'dragend' || !event.buttons) dragging.delete(this);
}

/** A window takes the one listener only once, however many zones ask. */
export function watchOwnDrags(view: Window): void {
  for (const type of ['dragstart', 'dragend', 'pointermove'] as const)
    view.addEventListener(type, note, true);
}

export function isOwnDrag(view: Window): boolean {
  return dragging.has(view);
}

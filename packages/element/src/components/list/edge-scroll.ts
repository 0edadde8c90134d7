import { hostOf, windowOf } from '../../dom/tree.js';

/** How near an edge a drag scrolls, and how far in each frame, in pixels. */
const EDGE = 32;
const STEP = 10;

/**
 * Scrolls a list whose row is being dragged near an edge at height `y`. Where the list goes on past
 * the edge of the window, or of a box around it, that scrolls first. Tells whether anything moved.
 */
export function scrollNearEdge(list: Element, y: number): boolean {
  const view = windowOf(list);
  const whole = list.getBoundingClientRect();
  const outsideIn: Element[] = [];
  for (let box: Element | undefined = list; box; box = parentOf(box)) outsideIn.unshift(box);
  for (const box of outsideIn) {
    const isPage = box === view.document.scrollingElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(box).overflowY)) continue;
    const edges = isPage ? { top: 0, bottom: Infinity } : box.getBoundingClientRect();
    const [top, bottom] = [Math.max(0, edges.top), Math.min(view.innerHeight, edges.bottom)];
    const up = y < top + EDGE && (box === list || whole.top < top);
    const down = y > bottom - EDGE && (box === list || whole.bottom > bottom);
    if (!up && !down) continue;
    const before = box.scrollTop;
    box.scrollBy({ top: up ? -STEP : STEP, behavior: 'instant' });
    if (box.scrollTop !== before) return true;
  }
  return false;
}

function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? hostOf(element.getRootNode());
}

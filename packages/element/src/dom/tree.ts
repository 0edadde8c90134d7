// Names are no proof of what a node is: a form has a property for each of its fields, and the
// window and the document one for many an id and name.

import { classOf } from '@upload-zone/common';

/** Every `<upload-zone>` adds itself. */
export const zones = new WeakSet<EventTarget>();

/** The element that a node is the shadow root of, if it is one. This holds in any frame. */
export function hostOf(node: Node): Element | undefined {
  return classOf(node) === 'ShadowRoot' ? (node as ShadowRoot).host : undefined;
}

/** The window that an element is in now, which need not be the one that made it. */
export function windowOf(element: Element): typeof window {
  return element.ownerDocument.defaultView ?? window;
}

/** Where to listen for a form's events. Those of a form in a shadow root don't reach the window. */
export function submitRootOf(element: Element): EventTarget {
  const root = element.getRootNode();
  return root === element.ownerDocument ? windowOf(element) : root;
}

/** Whether an element is in the page, with nothing around it hidden. */
export function isShown(element: Element): boolean {
  if (!element.isConnected) return false;
  // An element with `display: contents` has no box of its own.
  const { display, visibility } = getComputedStyle(element);
  const parent = element.parentElement ?? hostOf(element.getRootNode());
  if (display === 'contents' && parent) return isShown(parent);
  return (
    visibility === 'visible' && (element.checkVisibility?.() ?? element.getClientRects().length > 0)
  );
}

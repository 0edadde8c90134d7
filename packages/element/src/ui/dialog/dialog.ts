import { abortable } from '@upload-zone/common';
import { render, type CSSResult } from 'lit';
import { isShown } from '../../dom/tree.js';
import type { Zone } from '../../zone.js';
import { setStyles } from '../styles.js';
import { theme } from '../theme.js';
import { dialogStyles } from './dialog.styles.js';
import { emulateDialog } from './emulate-dialog.js';
import { closeOnEscapeAlone } from './escape.js';
import { holdPageStill } from './hold-page.js';

/** How often to look whether the page has hidden or shown a zone. No event tells of that. */
const WATCH_MS = 100;

/** The result of a dialog that the user didn't close. */
export const INTERRUPTED = 'interrupted';

export interface Modal {
  readonly element: HTMLDialogElement;
  /** Resolves with its `returnValue`, which is empty if the user cancelled. */
  readonly closed: Promise<string>;
  /** Renders the content again. */
  paint(): void;
}

/** Where a zone's dialog can go: in the zone, or else in one of its parts that can be seen. */
export function anchorOf(zone: Zone): Element | undefined {
  return zone.isConnected ? [zone, ...zone.view.parts].find(isShown) : undefined;
}

/** Resolves once a dialog can be shown. */
export function untilShown(zone: Zone, signal: AbortSignal): Promise<void> {
  return abortable<void>(signal, (resolve) => {
    let timer: ReturnType<typeof setTimeout>;
    const look = (): void => {
      clearTimeout(timer);
      if (anchorOf(zone)) resolve();
      else if (zone.isConnected) timer = setTimeout(look, WATCH_MS);
    };
    const watcher = { hostConnected: look };
    zone.addController(watcher);
    return () => {
      clearTimeout(timer);
      zone.removeController(watcher);
    };
  });
}

/**
 * Shows a modal dialog, named by its `#title`. It is interrupted when the signal aborts, or when the
 * zone is hidden or leaves the page.
 */
export function showDialog(
  zone: Zone,
  styles: CSSResult[],
  content: () => unknown,
  signal?: AbortSignal,
): Modal {
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  const element = root.appendChild(document.createElement('dialog'));
  if (!element.showModal) emulateDialog(element);
  element.setAttribute('aria-labelledby', 'title');
  const paint = (): void => void render(content(), element);
  paint();
  // Out of the flow, so that it adds no gap to the zone.
  host.style.position = 'absolute';
  const anchor = anchorOf(zone) ?? zone;
  (anchor.shadowRoot!.querySelector('.base') ?? anchor.shadowRoot!).prepend(host);
  // The page would take these for changes to the zone.
  for (const type of ['input', 'change'])
    root.addEventListener(type, (event) => event.stopPropagation());
  closeOnEscapeAlone(element);
  holdPageStill(element);

  const interrupt = (): void => element.close(INTERRUPTED);
  const watching = setInterval(
    () => (zone.isConnected && isShown(anchor)) || interrupt(),
    WATCH_MS,
  );
  signal?.addEventListener('abort', interrupt);
  let shown = false;
  // Called now, and again after a move, which takes a dialog out of the top layer.
  const opener = {
    hostConnected() {
      if (shown && !element.open) return;
      shown = true;
      setStyles(root, [theme, dialogStyles, ...styles]);
      element.removeAttribute('open');
      if (element.isConnected) element.showModal();
    },
  };
  zone.addController(opener);
  const closed = new Promise<string>((resolve) => {
    element.addEventListener('close', () => {
      clearInterval(watching);
      signal?.removeEventListener('abort', interrupt);
      zone.removeController(opener);
      host.remove();
      resolve(element.returnValue);
    });
  });
  return { element, closed, paint };
}

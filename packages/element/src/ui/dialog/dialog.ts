import { render, type CSSResult } from 'lit';
import type { Zone } from '../../zone.js';
import { setStyles } from '../styles.js';
import { theme } from '../theme.js';
import { dialogStyles } from './dialog.styles.js';
import { emulateDialog } from './emulate-dialog.js';
import { closeOnEscapeAlone } from './escape.js';

export interface Modal {
  readonly element: HTMLDialogElement;
  /** Resolves with its `returnValue`. */
  readonly closed: Promise<string>;
  /** Renders the content again. */
  paint(): void;
}

/** Shows a modal dialog, named by its `#title`, which closes if the zone leaves the page. */
export function showDialog(zone: Zone, styles: CSSResult, content: () => unknown): Modal {
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  const element = root.appendChild(document.createElement('dialog'));
  if (!element.showModal) emulateDialog(element);
  element.setAttribute('aria-labelledby', 'title');
  const paint = (): void => void render(content(), element);
  paint();
  // Out of the flow, so that it adds no gap to the zone.
  host.style.position = 'absolute';
  zone.renderRoot.querySelector('.base')!.append(host);
  setStyles(root, [theme, dialogStyles, styles]);
  // The page would take these for changes to the zone.
  for (const type of ['input', 'change'])
    root.addEventListener(type, (event) => event.stopPropagation());
  closeOnEscapeAlone(element);
  element.showModal();

  const lifetime = { hostDisconnected: () => element.close() };
  zone.addController(lifetime);
  const closed = new Promise<string>((resolve) => {
    element.addEventListener('close', () => {
      zone.removeController(lifetime);
      host.remove();
      resolve(element.returnValue);
    });
  });
  return { element, closed, paint };
}

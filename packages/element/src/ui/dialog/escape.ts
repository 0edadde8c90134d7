import { windowOf } from '../../dom/tree.js';

/**
 * Has Escape close this dialog and no modal around it. Those listen for the key going down or
 * up, anywhere from the document inward, and a browser may close two native dialogs together.
 */
export function closeOnEscapeAlone(dialog: HTMLDialogElement): void {
  const listening = new AbortController();
  let held = false;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // A new press after a release that we never saw is the page's.
    if (event.type === 'keydown' && !event.repeat && !dialog.open) return listening.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
    held = event.type === 'keydown';
    if (held) dialog.close();
    else if (!dialog.open) listening.abort();
  };
  for (const type of ['keydown', 'keyup'] as const) {
    windowOf(dialog).addEventListener(type, onKey, { capture: true, signal: listening.signal });
  }
  dialog.addEventListener('close', () => held || listening.abort());
}

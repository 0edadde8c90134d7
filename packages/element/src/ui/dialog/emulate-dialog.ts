const FOCUSABLE = 'button:enabled, input, select, video[controls], [tabindex]';

/** Gives an element as much of `<dialog>` as ours use. Safari has it only from 15.4. */
export function emulateDialog(dialog: HTMLElement): void {
  const opener = deepActiveElement(dialog.ownerDocument);
  const controls = (): HTMLElement[] => [...dialog.querySelectorAll<HTMLElement>(FOCUSABLE)];
  dialog.className = 'emulated';
  dialog.setAttribute('role', 'dialog');
  dialog.setAttribute('aria-modal', 'true');
  dialog.addEventListener('keydown', (event) => {
    const order = event.shiftKey ? controls().reverse() : controls();
    if (event.key !== 'Tab' || event.target !== order[order.length - 1]) return;
    event.preventDefault();
    order[0]!.focus();
  });
  Object.assign(dialog, {
    showModal() {
      Object.assign(dialog, { open: true });
      (dialog.querySelector<HTMLElement>('[autofocus]') ?? controls()[0])?.focus();
    },
    close(returnValue = '') {
      Object.assign(dialog, { open: false, returnValue });
      opener?.focus();
      dialog.dispatchEvent(new Event('close'));
    },
  });
}

function deepActiveElement({ activeElement }: DocumentOrShadowRoot): HTMLElement | null {
  const inner = activeElement?.shadowRoot && deepActiveElement(activeElement.shadowRoot);
  return inner ?? (activeElement as HTMLElement | null);
}

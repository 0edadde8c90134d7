const SCROLLING_KEYS = /^(Arrow|Page|Home|End| )/;

function canScroll(element: Element): boolean {
  const overflows =
    element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  return overflows && getComputedStyle(element).overflow === 'auto';
}

/** Keeps the page from scrolling behind a dialog, without touching the page's own styles. */
export function holdPageStill(dialog: HTMLElement): void {
  function hold(event: Event): void {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(dialog) + 1);
    const { key, ctrlKey, touches } = event as KeyboardEvent & TouchEvent;
    const zooms = ctrlKey || touches?.length > 1;
    const [target] = path;
    const usesIt =
      event.type !== 'wheel' &&
      target!.matches(key === ' ' ? 'button, input, select, video' : 'input, select, video');
    if (zooms || usesIt || (key && !SCROLLING_KEYS.test(key)) || inside.some(canScroll)) return;
    if (event.cancelable) event.preventDefault();
  }
  for (const type of ['wheel', 'touchmove', 'keydown'])
    dialog.addEventListener(type, hold, { passive: false });
}

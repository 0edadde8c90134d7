/** Above this, one change is a rebuild rather than something to follow with the eye. */
const MOST_MOVING = 12;
const TIMING = { duration: 180, easing: 'ease-out' };

function placeOf(row: HTMLElement): Record<'left' | 'top' | 'width' | 'height', number> {
  const { offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height } = row;
  return { left, top, width, height };
}

/** Paints, and has new rows slide in, gone ones fade, and the rest close the gap. */
export function paintWithMotion(root: ShadowRoot, paint: () => void): void {
  const rows = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('ul:not(.long) > li')];
  // jsdom has no media queries.
  const still = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? true;
  if (still) return paint();
  const before = new Map(rows().map((row) => [row, placeOf(row)]));
  paint();
  const after = rows();
  const gone = [...before].filter(([row]) => !row.isConnected);
  if (Math.abs(after.length - before.size) > MOST_MOVING || gone.length > MOST_MOVING) return;
  for (const row of after) {
    const was = before.get(row);
    if (!was) {
      // No `clip-path`: Chromium 156 can crash when a row that is being revealed with one moves.
      row.animate({ transform: ['translateY(-8px)', 'none'] }, TIMING);
    } else if (gone.length) {
      const { left, top } = placeOf(row);
      row.animate(
        { transform: [`translate(${was.left - left}px, ${was.top - top}px)`, 'none'] },
        TIMING,
      );
    }
  }
  for (const [, place] of gone) {
    // An empty box, so that nothing of a removed file can be read or pressed.
    const ghost = Object.assign(document.createElement('div'), { className: 'ghost' });
    for (const [side, length] of Object.entries(place))
      ghost.style.setProperty(side, `${length}px`);
    root.querySelector('.scroller')?.append(ghost);
    const fading = ghost.animate({ opacity: [1, 0], transform: ['none', 'scale(0.94)'] }, TIMING);
    void fading.finished.catch(() => {}).then(() => ghost.remove());
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';

/** Up to this many rows are all rendered, each as tall as it needs to be. */
const ALL_UP_TO = 50;
const SPARE_LINES = 3;

export interface RowRange {
  start: number;
  end: number;
  /** Makes room for the rows that aren't rendered. Empty if all are. */
  style: string;
}

/** Works out which rows of a long list can be seen. Those rows are all one height. */
export class RowWindow implements ReactiveController {
  columns = 1;
  #stride = 74;
  #top = 0;
  #height = 480;
  #resizes?: ResizeObserver;
  #shape = '';
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#shape = '';
  }

  /** Measures again when the list has changed its kind. Measuring each time would force layouts. */
  hostUpdated(): void {
    const scroller = this.#scroller;
    const shape = scroller?.firstElementChild!.className ?? '';
    // jsdom has no layout, and so no observer.
    if (shape === this.#shape || !this.#host.isConnected || typeof ResizeObserver === 'undefined')
      return;
    this.#shape = shape;
    // Painting inside the callback could resize the list again, which the page hears as an error.
    this.#resizes ??= new ResizeObserver(() => requestAnimationFrame(this.measure));
    this.#resizes.disconnect();
    if (scroller) this.#resizes.observe(scroller);
  }

  range(count: number): RowRange {
    if (count <= ALL_UP_TO) return { start: 0, end: count, style: '' };
    const { columns } = this;
    const lines = Math.ceil(count / columns);
    const shown = Math.ceil(this.#height / this.#stride) + 2 * SPARE_LINES;
    const first = Math.max(
      0,
      Math.min(Math.floor(this.#top / this.#stride) - SPARE_LINES, lines - shown),
    );
    const after = Math.max(0, lines - first - shown);
    return {
      start: first * columns,
      end: (first + shown) * columns,
      style: `padding-block:${first * this.#stride}px ${after * this.#stride}px`,
    };
  }

  /** Scrolls as little as will bring a row into view, rendered or not. */
  reveal(index: number): void {
    const top = Math.floor(index / this.columns) * this.#stride;
    const scroller = this.#scroller!;
    scroller.scrollTop = Math.min(
      top,
      Math.max(scroller.scrollTop, top + this.#stride - this.#height),
    );
    this.measure();
  }

  readonly measure = (): void => {
    const scroller = this.#scroller;
    const row = scroller?.querySelector('li');
    if (!scroller || !row?.offsetHeight) return;
    const { gridTemplateColumns, rowGap } = getComputedStyle(row.parentElement!);
    this.columns = gridTemplateColumns.split(' ').length;
    this.#stride = parseFloat(getComputedStyle(row).height) + (parseFloat(rowGap) || 0);
    this.#top = scroller.scrollTop;
    // A page may lift the height limit. The DOM must stay bounded all the same.
    this.#height = Math.min(scroller.clientHeight, 4 * innerHeight);
    this.#host.requestUpdate();
  };

  get #scroller(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.scroller');
  }
}

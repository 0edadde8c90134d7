import 'cropperjs';
import type { CropperSelection } from 'cropperjs';
import { html, render } from 'lit';
import type { CropArea } from 'upload-zone/image';
import { setStyles } from '../../ui/styles.js';

const HANDLES = ['n', 'e', 's', 'w', 'ne', 'nw', 'se', 'sw'];
const MARGIN = 24;
const STEP = 8;
const SMALLEST = 16;

type Box = Record<'x' | 'y' | 'width' | 'height', number>;

const stylesByElement = new WeakMap<Element, { cssText: string }[]>();

/** Takes the place of Cropper.js's own method, whose sheets can't be used in another frame. */
function addStyles(this: HTMLElement, cssText: string): void {
  const styles = [...(stylesByElement.get(this) ?? []), { cssText }];
  stylesByElement.set(this, styles);
  setStyles(this.shadowRoot!, styles);
}

/** Cropper.js over a picture, with the selection kept inside it and workable by keyboard. */
export class PictureCropper {
  rotate = 0;
  #width = 0;
  #height = 0;
  #selection!: CropperSelection;
  readonly #stage: HTMLElement;
  readonly #picture: ImageBitmap;
  readonly #ratio?: number;

  constructor(stage: HTMLElement, picture: ImageBitmap, ratio: number | undefined) {
    this.#stage = stage;
    this.#picture = picture;
    this.#ratio = ratio;
    stage.addEventListener('keydown', (event) => this.#onKey(event));
    stage.addEventListener('change', (event) => this.#keepInside(event as CustomEvent<Box>), true);
    this.turn(0);
  }

  get area(): CropArea {
    const { x, y, width, height } = this.#selection;
    return {
      x: x / this.#width,
      y: y / this.#height,
      width: width / this.#width,
      height: height / this.#height,
    };
  }

  /** Turns the picture clockwise, and selects as much of it as the ratio allows. */
  turn(degrees: number): void {
    const picture = this.#picture;
    const stage = this.#stage;
    this.rotate = (this.rotate + degrees) % 360;
    const [width, height] =
      this.rotate % 180 ? [picture.height, picture.width] : [picture.width, picture.height];
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const surface = canvas.getContext('2d')!;
    surface.translate(width / 2, height / 2);
    surface.rotate((this.rotate * Math.PI) / 180);
    surface.drawImage(picture, -picture.width / 2, -picture.height / 2);

    const scale = Math.min(
      (stage.clientWidth - MARGIN) / width,
      (stage.clientHeight - MARGIN) / height,
    );
    this.#width = width * scale;
    this.#height = height * scale;
    render(
      html`<cropper-canvas
        .$addStyles=${addStyles}
        scale-step="0"
        .style=${`width:${this.#width}px;height:${this.#height}px;overflow:visible`}
      >
        ${canvas}
        <cropper-shade .$addStyles=${addStyles}></cropper-shade>
        <cropper-handle .$addStyles=${addStyles} action="select" plain></cropper-handle>
        <cropper-selection
          .$addStyles=${addStyles}
          movable
          resizable
          outlined
          precise
          theme-color="#fff"
          aspect-ratio=${this.#ratio ?? NaN}
        >
          <cropper-grid .$addStyles=${addStyles} covered aria-hidden="true"></cropper-grid>
          <cropper-handle .$addStyles=${addStyles} action="move" plain></cropper-handle>
          ${HANDLES.map((side) => html`<cropper-handle .$addStyles=${addStyles} action="${side}-resize" theme-color="#fff"></cropper-handle>`)}
        </cropper-selection>
      </cropper-canvas>`,
      stage,
    );
    this.#selection = stage.querySelector('cropper-selection') as CropperSelection;
    this.#place(this.#width / 2, this.#height / 2, ...this.#largest);
  }

  /** Sets the selection's size, as a share of the largest that fits. */
  setSize(share: number): void {
    const { x, y, width, height } = this.#selection;
    const [mostWide, mostHigh] = this.#largest;
    this.#place(x + width / 2, y + height / 2, mostWide * share, mostHigh * share);
  }

  get #largest(): [number, number] {
    const ratio = this.#ratio ?? this.#width / this.#height;
    const width = Math.min(this.#width, this.#height * ratio);
    return [width, width / ratio];
  }

  #place(centreX: number, centreY: number, width: number, height: number): void {
    const fit = Math.min(1, this.#width / width, this.#height / height);
    const within = (centre: number, length: number, room: number): number =>
      Math.max(0, Math.min(centre - (length * fit) / 2, room - length * fit));
    this.#selection.$change(
      within(centreX, width, this.#width),
      within(centreY, height, this.#height),
      width * fit,
      height * fit,
    );
  }

  #keepInside(event: CustomEvent<Box>): void {
    const { x, y, width, height } = event.detail;
    const slack = 0.01;
    const outside =
      x < -slack ||
      y < -slack ||
      x + width > this.#width + slack ||
      y + height > this.#height + slack;
    if (outside || width < 1 || height < 1) event.preventDefault();
    // A quick drag past the edge should still reach the edge.
    if (outside) queueMicrotask(() => this.#place(x + width / 2, y + height / 2, width, height));
  }

  #onKey(event: KeyboardEvent): void {
    const { x, y, width, height } = this.#selection;
    const moves: Record<string, [number, number, number]> = {
      ArrowLeft: [-STEP, 0, 1],
      ArrowRight: [STEP, 0, 1],
      ArrowUp: [0, -STEP, 1],
      ArrowDown: [0, STEP, 1],
      '+': [0, 0, 1.1],
      '=': [0, 0, 1.1],
      '-': [0, 0, Math.min(width, height) > SMALLEST ? 1 / 1.1 : 1],
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    this.#place(
      x + width / 2 + move[0],
      y + height / 2 + move[1],
      width * move[2],
      height * move[2],
    );
  }
}

import 'cropperjs';
import type { CropperSelection } from 'cropperjs';
import { html, render } from 'lit';
import { setStyles } from '../../ui/styles.js';
import type { CropChoice } from './choices.js';
import { canCrop, largestIn, smallest, turned, type CropRules, type Size } from './geometry.js';

const HANDLES = ['n', 'e', 's', 'w', 'ne', 'nw', 'se', 'sw'];
/** Room around the picture for the handles. */
const MARGIN = 48;
const STEP = 8;
const SMALLEST = 16;

export interface CropTask {
  readonly preview: Blob;
  /** The size of the picture itself. */
  readonly picture: Size;
  readonly rules: CropRules;
  /** What the user had chosen when the dialog was interrupted. */
  draft?: CropChoice;
}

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
  #rotate: number;
  /** Of the picture on the screen. */
  #width = 0;
  #height = 0;
  #correcting = false;
  #selection?: CropperSelection;
  readonly #stage: HTMLElement;
  readonly #preview: ImageBitmap;
  readonly #task: CropTask;
  readonly #canvas = document.createElement('canvas');
  readonly #resizes = new ResizeObserver(() => this.#layOut(this.choice.crop));

  constructor(stage: HTMLElement, preview: ImageBitmap, task: CropTask) {
    const { draft, picture, rules } = task;
    this.#stage = stage;
    this.#preview = preview;
    this.#task = task;
    this.#rotate = draft?.rotate ?? (canCrop(picture, rules) ? 0 : 90);
    stage.addEventListener('keydown', (event) => this.#onKey(event));
    stage.addEventListener('change', (event) => this.#keepRules(event as CustomEvent<Box>), true);
    this.turn(0, draft?.crop);
    this.#resizes.observe(stage);
  }

  get choice(): CropChoice {
    const { x, y, width, height } = this.#selection!;
    const [across, down] = [this.#width, this.#height];
    return {
      crop: { x: x / across, y: y / down, width: width / across, height: height / down },
      rotate: this.#rotate,
    };
  }

  /** The selection's size, as a share of the largest that fits. */
  get share(): number {
    const [{ width, height }, most] = [this.#selection!, this.#largest];
    return Math.sqrt((width * height) / (most.width * most.height));
  }

  stop(): void {
    this.#resizes.disconnect();
  }

  /** Turns the picture clockwise. Without `area`, it selects as much as the ratio allows. */
  turn(degrees: number, area?: Box): void {
    const preview = this.#preview;
    this.#rotate = (this.#rotate + degrees) % 360;
    const canvas = Object.assign(this.#canvas, turned(preview, this.#rotate));
    const surface = canvas.getContext('2d')!;
    surface.translate(canvas.width / 2, canvas.height / 2);
    surface.rotate((this.#rotate * Math.PI) / 180);
    surface.drawImage(preview, -preview.width / 2, -preview.height / 2);
    this.#layOut(area);
  }

  /** Fits the picture to the stage, and selects an area that is given in fractions of it. */
  #layOut(area?: Box): void {
    const stage = this.#stage;
    // A hidden stage has no size, and the selection must outlast that.
    if (this.#selection && !stage.clientWidth) return;
    const { width, height } = turned(this.#task.picture, this.#rotate);
    const room = (length: number): number => Math.max(MARGIN, length - MARGIN);
    const scale = Math.min(room(stage.clientWidth) / width, room(stage.clientHeight) / height);
    this.#width = width * scale;
    this.#height = height * scale;
    render(
      html`<cropper-canvas
        .$addStyles=${addStyles}
        scale-step="0"
        .style=${`width:${this.#width}px;height:${this.#height}px;overflow:visible`}
      >
        ${this.#canvas}
        <cropper-shade .$addStyles=${addStyles}></cropper-shade>
        <cropper-selection
          .$addStyles=${addStyles}
          movable
          resizable
          outlined
          precise
          theme-color="#fff"
          aspect-ratio=${this.#task.rules.ratio ?? NaN}
        >
          <cropper-grid .$addStyles=${addStyles} covered aria-hidden="true"></cropper-grid>
          <cropper-handle .$addStyles=${addStyles} action="move" plain></cropper-handle>
          ${HANDLES.map((side) => html`<cropper-handle .$addStyles=${addStyles} action="${side}-resize" theme-color="#fff"></cropper-handle>`)}
        </cropper-selection>
      </cropper-canvas>`,
      stage,
    );
    this.#selection = stage.querySelector('cropper-selection') as CropperSelection;
    if (!area) return this.#place(this.#width / 2, this.#height / 2, this.#largest);
    const size = { width: area.width * this.#width, height: area.height * this.#height };
    this.#place(
      area.x * this.#width + size.width / 2,
      area.y * this.#height + size.height / 2,
      size,
    );
  }

  /** Sets the selection's size, as a share of the largest that fits. */
  setSize(share: number): void {
    const { x, y, width, height } = this.#selection!;
    const most = this.#largest;
    this.#place(x + width / 2, y + height / 2, {
      width: most.width * share,
      height: most.height * share,
    });
  }

  get #largest(): Size {
    return largestIn({ width: this.#width, height: this.#height }, this.#task.rules.ratio);
  }

  get #smallest(): Size {
    const { picture, rules } = this.#task;
    const scale = this.#width / turned(picture, this.#rotate).width;
    const { width, height } = smallest(rules);
    return {
      width: Math.min(this.#width, width * scale),
      height: Math.min(this.#height, height * scale),
    };
  }

  /** Selects the nearest area that is inside the picture and large enough. */
  #place(centreX: number, centreY: number, wanted: Size): void {
    const fit = Math.min(1, this.#width / wanted.width, this.#height / wanted.height);
    const width = Math.max(this.#smallest.width, wanted.width * fit);
    const height = Math.max(this.#smallest.height, wanted.height * fit);
    const within = (centre: number, length: number, room: number): number =>
      Math.max(0, Math.min(centre - length / 2, room - length));
    this.#selection!.$change(
      within(centreX, width, this.#width),
      within(centreY, height, this.#height),
      width,
      height,
    );
  }

  #keepRules(event: CustomEvent<Box>): void {
    const { x, y, width, height } = event.detail;
    const least = this.#smallest;
    const slack = 0.01;
    const outside =
      x < -slack ||
      y < -slack ||
      x + width > this.#width + slack ||
      y + height > this.#height + slack;
    const tooSmall = width < least.width - slack || height < least.height - slack;
    if (outside || tooSmall) event.preventDefault();
    // A quick drag past the edge or the least size should still reach it.
    const now = this.#selection!;
    const isLeast = now.width < least.width + slack || now.height < least.height + slack;
    if ((tooSmall ? !isLeast : outside) && !this.#correcting) {
      this.#correcting = true;
      queueMicrotask(() => {
        this.#place(x + width / 2, y + height / 2, { width, height });
        this.#correcting = false;
      });
    }
  }

  #onKey(event: KeyboardEvent): void {
    const { x, y, width, height } = this.#selection!;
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
    this.#place(x + width / 2 + move[0], y + height / 2 + move[1], {
      width: width * move[2],
      height: height * move[2],
    });
  }
}

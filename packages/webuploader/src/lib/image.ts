import { exifCopier } from 'upload-zone/image';
import { currentZone } from '../host/angular-zone.js';
import { Events } from '../mediator.js';
import { extend } from '../objects.js';
import type { PictureOptions } from '../options.js';
import { release } from '../release.js';
import { BlobSource, bytesOf } from '../source.js';

interface Info {
  type?: string;
  width: number;
  height: number;
}

interface Loaded {
  source: BlobSource;
  image: HTMLImageElement;
  copyExif: Awaited<ReturnType<typeof exifCopier>>;
}

async function load(source: BlobSource): Promise<Loaded> {
  const bytes = bytesOf(source)!;
  const image = document.createElement('img');
  const url = URL.createObjectURL(bytes);
  try {
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: url }));
    return { source, image, copyExif: await exifCopier(bytes) };
  } finally {
    URL.revokeObjectURL(url);
  }
}

function fromDataUrl(url: string): Blob {
  const [, type, base64] = /^data:([^;,]*).*?,(.*)/.exec(url)!;
  if (!base64) throw new Error('The picture has no pixels, or more than this browser can write.');
  const text = atob(base64);
  return new Blob([Uint8Array.from(text, (character) => character.charCodeAt(0))], { type });
}

/**
 * WebUploader's `Lib.Image`. Pages take a result in the same call that asks for it, so this draws
 * on the page, where thumbnails and compression use a worker.
 */
export class LegacyImage extends Events {
  static options: PictureOptions = { quality: 90, crop: false };

  options: PictureOptions;
  declare _info?: Info;
  declare _meta?: object;
  /** @internal */
  declare _loaded?: Loaded;
  /** @internal */
  declare _canvas?: HTMLCanvasElement;

  constructor(options?: PictureOptions) {
    super();
    const on = release('imageKeepsAndEnlarges');
    this.options = extend({ preserveHeaders: on, allowMagnify: on }, LegacyImage.options, options);
  }

  /** Fires `load` or `error`. */
  loadFromBlob(source: BlobSource): void {
    const inZone = currentZone();
    load(source).then(
      (loaded) => {
        const { naturalWidth: width, naturalHeight: height } = loaded.image;
        this._loaded = loaded;
        this._canvas = undefined;
        this._info = { type: source.type, width, height };
        this._meta ??= {};
        inZone(() => this.trigger('load'));
      },
      () => inZone(() => this.trigger('error')),
    );
  }

  info(): Info | undefined;
  info(value: Info): this;
  info(value?: Info): Info | this | undefined {
    return value ? Object.assign(this, { _info: value }) : this._info;
  }

  meta(): object | undefined;
  meta(value: object): this;
  meta(value?: object): object | undefined {
    return value ? Object.assign(this, { _meta: value }) : this._meta;
  }

  /** Fits the whole picture to the box, or with the option `crop` fills it. Fires `complete`. */
  resize(width: number, height: number): void {
    if (!this._loaded) return;
    const { crop, allowMagnify } = this.options;
    const { naturalWidth, naturalHeight } = this._loaded.image;
    const wanted = (crop ? Math.max : Math.min)(width / naturalWidth, height / naturalHeight);
    const scale = allowMagnify ? wanted : Math.min(1, wanted);
    const [fullWidth, fullHeight] = [naturalWidth * scale, naturalHeight * scale];
    if (crop) this._draw((fullWidth - width) / 2, (fullHeight - height) / 2, width, height, scale);
    else this._draw(0, 0, fullWidth, fullHeight, scale);
    this.trigger('complete', 'resize');
  }

  /** Cuts an area out of the whole picture, scaled first by `scale`. Fires `complete`. */
  crop(x: number, y: number, width: number, height: number, scale?: number): void {
    if (!this._loaded) return;
    this._draw(x, y, width, height, scale || 1);
    this.trigger('complete', 'crop');
  }

  getAsDataUrl(type?: string): string {
    const { source, image } = this._picture();
    if (!this._canvas) this._draw(0, 0, image.naturalWidth, image.naturalHeight, 1);
    return this._canvas!.toDataURL(type || source.type, (this.options.quality ?? 90) / 100);
  }

  getAsBlob(type?: string): BlobSource {
    const { source, copyExif } = this._picture();
    if (!this._canvas && (!type || type === source.type)) return source;
    const made = fromDataUrl(this.getAsDataUrl(type));
    const bytes = this.options.preserveHeaders ? copyExif(made, this._canvas!) : made;
    return new BlobSource(source.ruid, bytes);
  }

  destroy(): void {
    this.trigger('destroy');
    this.off();
    // Safari frees a canvas's memory only when it is emptied.
    if (this._canvas) this._canvas.width = 0;
    this._canvas = undefined;
    this._loaded = undefined;
  }

  /** @internal */
  _picture(): Loaded {
    if (!this._loaded) throw new Error('Lib.Image has no picture: wait for its "load" event.');
    return this._loaded;
  }

  /** @internal */
  _draw(x: number, y: number, width: number, height: number, scale: number): void {
    const { image } = this._picture();
    this._canvas = Object.assign(document.createElement('canvas'), { width, height });
    const surface = this._canvas.getContext('2d')!;
    surface.imageSmoothingQuality = 'high';
    surface.drawImage(image, -x, -y, image.naturalWidth * scale, image.naturalHeight * scale);
  }
}

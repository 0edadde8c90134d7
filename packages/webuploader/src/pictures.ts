import { reportError } from '@upload-zone/common';
import { dimensions, resize, thumbnail, type ImageOptions } from 'upload-zone/image';
import type { LegacyFile } from './file.js';
import { currentZone } from './host/angular-zone.js';
import { LegacyImage } from './lib/image.js';
import { extend, isPlainObject } from './objects.js';
import type { PictureOptions } from './options.js';
import { fileOf, type FileOrId, type Owner } from './owner.js';
import { release } from './release.js';
import { BlobSource, bytesOf } from './source.js';
import type { Commands } from './widgets.js';

export type ThumbCallback = (error: unknown, dataUrl?: string) => void;

type Size = { width: number; height: number };

/** A side of up to 1 is a fraction of the picture's. */
function side(name: keyof Size, options: PictureOptions, picture: Size): number | undefined {
  const length = Number(options[name]) || undefined;
  return length && length <= 1 ? length * picture[name] : length;
}

function describe(file: LegacyFile, { width, height }: Size): void {
  file._info ??= { type: file.type, width, height };
  file._meta ??= {};
}

/** The size of the result. WebUploader rounds it down, and servers check sizes. */
function sizeOf(options: PictureOptions, picture: Size): Size {
  const [width, height] = [side('width', options, picture), side('height', options, picture)];
  const whole = (length: number): number => Math.max(1, Math.floor(length));
  if (options.crop && width && height) return { width: whole(width), height: whole(height) };
  const ratios = [width && width / picture.width, height && height / picture.height];
  const wanted = Math.min(...ratios.map((ratio) => ratio || Infinity));
  const scale = options.allowMagnify && wanted < Infinity ? wanted : Math.min(1, wanted);
  return { width: whole(picture.width * scale), height: whole(picture.height * scale) };
}

function toImageOptions(options: PictureOptions, picture: Size): ImageOptions {
  return {
    ...sizeOf(options, picture),
    fit: 'cover',
    enlarge: options.allowMagnify,
    quality: (options.quality ?? 90) / 100,
    type: options.type || undefined,
    keepMetadata: options.preserveHeaders,
  };
}

function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

/** For what only an `<img>` can show, such as SVG and icons. */
async function thumbOnPage(file: LegacyFile, options: PictureOptions): Promise<string> {
  const image = new LegacyImage(options);
  try {
    await new Promise((resolve, reject) =>
      image.on('load', resolve).on('error', reject).loadFromBlob(file.source),
    );
    const picture = image.info()!;
    describe(file, picture);
    const { width, height } = sizeOf(options, picture);
    image.resize(width, height);
    return image.getAsDataUrl('image/png');
  } finally {
    image.destroy();
  }
}

async function thumbOf(file: LegacyFile, options: PictureOptions): Promise<string> {
  const bytes = bytesOf(file)!;
  const picture = await dimensions(bytes);
  if (!picture) return thumbOnPage(file, options);
  describe(file, picture);
  return toDataUrl(await thumbnail(bytes, toImageOptions(options, picture)));
}

async function compress(file: LegacyFile, options: PictureOptions): Promise<void> {
  const original = new File([bytesOf(file)!], file.name, { type: file.type });
  const picture = await dimensions(original);
  if (!picture) return;
  describe(file, picture);
  const result = await resize(original, toImageOptions(options, picture));
  file._compressed = true;
  const onlyToGain = options.noCompressIfLarger || release('compressesOnlyToGain');
  if (result === original || (onlyToGain && result.size >= file.size)) return;
  const { ruid, _refer } = file.source;
  const before = file.size;
  file.source = Object.assign(new BlobSource(ruid, result), { _refer });
  file.size = result.size;
  file.trigger('resize', result.size, before);
}

/** `makeThumb`, and the compression that JPEGs get by default. */
export function pictures(owner: Owner): Commands {
  let answered: Promise<unknown> = Promise.resolve();

  return {
    'make-thumb'(given: FileOrId, callback: ThumbCallback, width?: unknown, height?: unknown) {
      const file = fileOf(owner, given);
      if (!file?.type.startsWith('image')) return callback(true);
      const size = isPlainObject(width) ? width : { width: width || undefined };
      const options = extend({}, owner.options.thumb, size, { height: height || undefined });
      const outcome = thumbOf(file, options).then(
        (url): Parameters<ThumbCallback> => [false, url],
        (): Parameters<ThumbCallback> => [true],
      );
      const inZone = currentZone();
      // In the order asked, since pages append each row from its callback.
      answered = Promise.all([outcome, answered])
        .then(([values]) => inZone(() => void callback(...values)))
        .catch(reportError);
    },
    'before-send-file'(file: LegacyFile) {
      const options = owner.options.compress || owner.options.resize;
      // `compress: true` has no size to compress to.
      if (!options || !(options.width || options.height) || file._compressed) return;
      const least = options.compressSize || (release('compressesOnlyToGain') ? 300 * 1024 : 0);
      if (/^image\/jpe?g$/.test(file.type) && file.size >= least) return compress(file, options);
    },
  };
}

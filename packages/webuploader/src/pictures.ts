import { dimensions, resize, thumbnail, type ImageOptions } from 'upload-zone/image';
import type { LegacyFile } from './file.js';
import type { PictureOptions } from './options.js';
import type { Owner } from './owner.js';
import { BlobSource } from './source.js';
import type { Commands } from './widgets.js';

export type ThumbCallback = (error: unknown, dataUrl?: string) => void;

async function toImageOptions(file: LegacyFile, options: PictureOptions): Promise<ImageOptions> {
  const info = await dimensions(file.source.source);
  Object.assign(file, { _info: info, _meta: {} });
  // A side of up to 1 is a fraction of the picture's.
  const side = (name: 'width' | 'height'): number | undefined => {
    const length = Number(options[name]) || undefined;
    return length && length <= 1 && info ? length * info[name] : length;
  };
  return {
    width: side('width'),
    height: side('height'),
    fit: options.crop ? 'cover' : 'contain',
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

/** `makeThumb`, and the compression that JPEGs get by default. */
export function pictures(owner: Owner<'options' | 'getFile'>): Commands {
  const compressed = new WeakSet<LegacyFile>();

  async function compress(file: LegacyFile, options: PictureOptions): Promise<void> {
    const original = new File([file.source.source], file.name, { type: file.type });
    const result = await resize(original, await toImageOptions(file, options));
    compressed.add(file);
    if (result === original || (options.noCompressIfLarger && result.size >= file.size)) return;
    const before = file.size;
    file.source = Object.assign(new BlobSource(null, result), { _refer: file.source._refer });
    file.size = result.size;
    file.trigger('resize', result.size, before);
  }

  return {
    'make-thumb'(
      given: LegacyFile | string,
      callback: ThumbCallback,
      width?: number | PictureOptions,
      height?: number,
    ) {
      const file = owner.getFile(given);
      if (!file?.type.startsWith('image')) return callback(true);
      const { thumb } = owner.options;
      const size =
        typeof width === 'object'
          ? width
          : { width: width || thumb?.width, height: height || thumb?.height };
      toImageOptions(file, { ...thumb, ...size })
        .then((options) => thumbnail(file.source.source, options))
        .then(toDataUrl)
        .then((url) => callback(false, url), callback);
    },
    'before-send-file'(file: LegacyFile) {
      const options = owner.options.compress || owner.options.resize;
      const wanted =
        options && /^image\/jpe?g$/.test(file.type) && file.size >= (options.compressSize ?? 0);
      if (wanted && !compressed.has(file)) return compress(file, options);
    },
  };
}

import { onDemand, Slots, warnOnce } from '@upload-zone/common';
import { HEIC_DECODER, registry } from '../heic/registry.js';
import { createPool } from '../workers/pool.js';
import { waysToStart } from '../workers/script.js';
import { hasOffscreenCanvas } from './canvas.js';
import { checkDecodable } from './decode.js';
import { embeddedPreview } from './embedded.js';
import { withExif } from './jpeg.js';
import { probe } from './probe.js';
import { render, type CropArea, type RenderJob, type RenderOptions } from './render.js';
import { EXTENSIONS } from './types.js';

export type { CropArea };
/** @internal */
export { embeddedPreview, probe };

export interface ImageOptions extends RenderOptions {
  signal?: AbortSignal;
  /** @internal `resize` gives up quality to stay within this. */
  maxBytes?: number;
}

const WORKERS = Math.min(4, globalThis.navigator?.hardwareConcurrency || 2);
const LOWER_QUALITIES = [0.8, 0.7, 0.55, 0.4, 0.25];

const NAME = 'image-worker.js';
const loadSource = onDemand('a worker', () => import('./image-worker.js?source'));
const pool = createPool<RenderJob, Blob>(
  {
    name: NAME,
    ways: () => waysToStart(NAME, () => new URL('./image-worker.js', import.meta.url), loadSource),
    canRun: hasOffscreenCanvas,
  },
  WORKERS,
  render,
);
// Decoded pictures are large, so few exist at once; the two extra are read while others decode.
// Waiting here also lets an abort drop a job.
const decodes = new Slots(() => WORKERS + 2);

function run(blob: Blob, preview: boolean, options: ImageOptions): Promise<Blob> {
  const { signal = new AbortController().signal, ...settings } = options;
  const draw = (decoded?: ImageBitmap): Promise<Blob> =>
    decodes.run(signal, () =>
      pool.run({ ...settings, blob, preview, decoded }, { signal, urgent: true }),
    );
  return draw().catch(async (error: unknown) => {
    const info = await probe(blob);
    const decodeHeic = registry[HEIC_DECODER];
    if (!decodeHeic || info?.type !== 'image/heic') throw error;
    checkDecodable(blob, info);
    return decodeHeic(blob, signal, draw);
  });
}

/** @internal Fetches and starts a worker ahead of the first picture. */
export const { warmUp } = pool;

/** A small upright copy of a picture. Rejects if the browser can't decode it. */
export function thumbnail(blob: Blob, options: ImageOptions): Promise<Blob> {
  return run(blob, true, options);
}

/** A picture's upright size in pixels, from its header. Nothing if it is no known picture. */
export async function dimensions(
  blob: Blob,
): Promise<{ width: number; height: number } | undefined> {
  const info = await probe(blob);
  return info && { width: info.width, height: info.height };
}

/** @internal Reads a picture's EXIF data, for a caller that encodes by itself and can't wait. */
export async function exifCopier(
  original: Blob,
): Promise<(made: Blob, size: { width: number; height: number }) => Blob> {
  const info = await probe(original);
  return (made, size) => withExif(made, size, info?.jpeg);
}

/**
 * Scales, converts, turns or crops a picture; the result's name, type and bytes agree. It gives
 * back the file itself if nothing needs changing, or if that can't be done without loss. A crop
 * or turn that can't be done rejects instead, since the original would show what was cut away.
 */
export async function resize(file: File, options: ImageOptions): Promise<File> {
  const { width = Infinity, height = Infinity, quality, enlarge } = options;
  const edited = !!(options.crop || options.rotate);
  const info = await probe(file);
  if (!edited) {
    if (!info || info.lossyToRedraw || (options.type && !EXTENSIONS[options.type])) return file;
    // Few browsers can show a HEIC picture, so even one that fits is converted.
    const { type = info.type === 'image/heic' ? 'image/jpeg' : info.type } = options;
    const lossy = type === 'image/jpeg' || type === 'image/webp';
    const fits = info.width <= width && info.height <= height;
    if (fits && !enlarge && type === info.type && (quality === undefined || !lossy)) return file;
  }
  try {
    const blob = await renderWithin(file, options);
    if (options.type && blob.type !== options.type && options.type !== 'image/jpeg') {
      warnOnce(
        `This browser can't write ${file.name} as ${options.type}, so it is ${blob.type}. Let the server take that too.`,
        'picture type',
      );
    }
    const name = renamed(file.name, EXTENSIONS[blob.type] ?? []);
    return new File([blob], name, { type: blob.type, lastModified: file.lastModified });
  } catch (error) {
    if (edited || options.signal?.aborted) throw error;
    warnOnce(
      `${file.name} could not be resized, so it goes as it is (${error}). Limit its size on the server too.`,
      'resize',
    );
    return file;
  }
}

async function renderWithin(file: File, options: ImageOptions): Promise<Blob> {
  const { maxBytes = Infinity, quality = 1 } = options;
  let blob = await run(file, false, options);
  for (const lower of LOWER_QUALITIES) {
    if (blob.size <= maxBytes || blob.type === 'image/png') break;
    if (lower < quality) blob = await run(file, false, { ...options, quality: lower });
  }
  return blob;
}

function renamed(name: string, extensions: string[]): string {
  const [, stem, extension = ''] = /^(.+?)(?:\.([a-z\d]{2,5}))?$/is.exec(name) ?? [];
  return extensions.includes(extension.toLowerCase())
    ? name
    : `${stem ?? 'picture'}.${extensions[0]}`;
}

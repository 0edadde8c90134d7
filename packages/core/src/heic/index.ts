// Importing this lets thumbnails, `resize` and `crop` read HEIC where the browser can't.

import { onDemand, Slots, throwIfAborted, warnOnce } from '@upload-zone/common';
import { createPool } from '../workers/pool.js';
import { HEIC_DECODER, registry } from './registry.js';

const loadDecoder = onDemand('HEIC, which needs libheif-js,', () => import('./decode-heic.js'));
/** A decoded photo takes 50 MB or more, and libheif as much again. */
const decodes = new Slots(() => 1);

const pool = createPool<Blob, ImageBitmap>(
  {
    name: 'heic-worker.js',
    async *ways() {
      // Bundlers find a worker only if it is written in just this way.
      yield () => new Worker(new URL('./heic-worker.js', import.meta.url), { type: 'module' });
    },
    warning:
      'heic-worker.js did not start, so HEIC is decoded on the page. Serve it from your origin.',
    blocking: true,
  },
  1,
  async (blob) => (await loadDecoder()).decodeHeic(blob),
);

registry[HEIC_DECODER] = (blob, signal, use) =>
  decodes.run(signal, async () => {
    const pixels = await pool.run(blob, { signal }).catch((error: unknown) => {
      throwIfAborted(signal);
      warnOnce(
        `A HEIC picture could not be decoded (${error}). A CSP must allow 'wasm-unsafe-eval'.`,
        'heic',
      );
      throw error;
    });
    return use(pixels).finally(() => pixels.close());
  });

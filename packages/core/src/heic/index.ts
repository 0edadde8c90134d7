// Importing this lets thumbnails, `resize` and `crop` read HEIC where the browser can't.

import { onDemand } from '../../../common/src/on-demand.js';
import { abortable, throwIfAborted } from '../../../common/src/signals.js';
import { Slots } from '../../../common/src/slots.js';
import { warnOnce } from '../../../common/src/warn.js';
import { HEIC_DECODER, registry } from './registry.js';

const IDLE_MS = 10_000;

const loadDecoder = onDemand('HEIC, which needs libheif-js,', () => import('./decode-heic.js'));
/** A decoded photo takes 50 MB or more, and libheif as much again. */
const turns = new Slots(() => 1);

let worker: Worker | undefined;
let workerFailed = false;
let idle: ReturnType<typeof setTimeout> | undefined;

/** Only this stops a decode, or gives WebAssembly's memory back. */
function retire(): void {
  worker?.terminate();
  worker = undefined;
}

/** Resolves with nothing if the worker can't start. */
function inWorker(blob: Blob, signal: AbortSignal): Promise<ImageBitmap | void> {
  return abortable<ImageBitmap | void>(signal, (resolve, reject) => {
    clearTimeout(idle);
    try {
      // Bundlers find a worker only if it is written in just this way.
      worker ??= new Worker(new URL('./heic-worker.js', import.meta.url), { type: 'module' });
    } catch {
      return resolve();
    }
    let succeeded = false;
    worker.onerror = (event) => resolve(event.preventDefault());
    worker.onmessage = ({ data: { pixels, error } }) => {
      succeeded = !error;
      if (succeeded) resolve(pixels);
      else reject(new Error(error));
    };
    worker.postMessage(blob);
    return () => {
      if (succeeded) idle = setTimeout(retire, IDLE_MS);
      else retire();
    };
  });
}

async function decode(blob: Blob, signal: AbortSignal): Promise<ImageBitmap> {
  const pixels = !workerFailed && (await inWorker(blob, signal));
  if (pixels) return pixels;
  workerFailed = true;
  const { decodeHeic } = await loadDecoder();
  warnOnce(
    'heic-worker.js did not start, so HEIC is decoded on the page. Serve it from your origin.',
  );
  return decodeHeic(blob);
}

registry[HEIC_DECODER] = (blob, signal, use) =>
  turns.run(signal, async () => {
    const pixels = await decode(blob, signal).catch((error: unknown) => {
      throwIfAborted(signal);
      warnOnce(
        `A HEIC picture could not be decoded (${error}). A CSP must allow 'wasm-unsafe-eval'.`,
        'heic',
      );
      throw error;
    });
    return use(pixels).finally(() => pixels.close());
  });

import { oneAtATime, throwIfAborted } from '@upload-zone/common';
import type { UploadFile } from 'upload-zone/core';
import { embeddedPreview, probe, thumbnail, warmUp, type ImageOptions } from 'upload-zone/image';
import { isSvg, kindOf } from '../../ui/file-kind.js';
import { drawSvg } from './svg.js';

type Show = (picture: HTMLCanvasElement | HTMLImageElement | undefined) => void;

const VIDEO_TIMEOUT_MS = 5000;

/** Encoded, and so small enough to keep for rows that have scrolled away. Null: there is none. */
const made = new WeakMap<Blob, Map<number, Blob | null>>();
/** Browsers have few video decoders. */
const inTurn = oneAtATime();

/** Settles when the embedded previews that were asked for so far have been drawn. */
let embeddedDrawn: Promise<unknown> = Promise.resolve();

/** Starts a worker ahead of the first thumbnail, unless `accept` rules out pictures and videos. */
export function expectPictures(accept = '*'): void {
  if (/(^|,)\s*\*|image|video|jpe?g|png|gif|webp|avif|hei[cf]|bmp|mp4|mov|mkv|webm/i.test(accept))
    void warmUp();
}

/** Hands `show` each picture of the file as it comes, the best one last. */
export async function showPicture(
  file: UploadFile,
  size: number,
  signal: AbortSignal,
  show: Show,
): Promise<void> {
  const kind = kindOf(file);
  if (file.existing) {
    const src = file.existing.preview ?? (kind === 'image' && file.existing.url);
    if (!src) return;
    const image = Object.assign(new Image(), { src, alt: '', draggable: false });
    await image.decode();
    show(image);
  } else if (isSvg(file.blob)) {
    show(await drawSvg(file.blob, size * 1.5));
  } else if (kind === 'image' || kind === 'video') {
    await preview(file.blob, kind === 'video', size, signal, show);
  }
}

/** Shows the camera's own preview, which takes a fraction of the time, and resolves with the header. */
async function showEmbedded(blob: Blob, size: number, show: Show): Promise<ImageOptions['info']> {
  const drawing = probe(blob).then(async (info) => {
    const bitmap = info && (await embeddedPreview(info, size).catch(() => undefined));
    if (bitmap) show(toCanvas(bitmap));
    return info;
  });
  embeddedDrawn = Promise.allSettled([embeddedDrawn, drawing]).then(() => {});
  await drawing;
  // Decoding one whole picture would hold up the embedded previews of all the others.
  await embeddedDrawn;
  return drawing;
}

/** Shows a square preview of a picture or video, last of all the true one, or nothing if there is none. */
async function preview(
  blob: Blob,
  isVideo: boolean,
  size: number,
  signal: AbortSignal,
  show: Show,
): Promise<void> {
  const sizes = made.get(blob) ?? new Map<number, Blob | null>();
  made.set(blob, sizes);
  if (!sizes.has(size)) {
    try {
      const info = isVideo ? undefined : await showEmbedded(blob, size, show);
      const picture = isVideo ? await inTurn(() => posterFrame(blob, size, signal)) : blob;
      const options = { width: size, height: size, type: 'image/jpeg', info, signal };
      sizes.set(size, await thumbnail(picture, { ...options, fit: 'cover' }));
    } catch {
      if (!signal.aborted) sizes.set(size, null);
    }
  }
  const encoded = sizes.get(size);
  show(encoded ? toCanvas(await createImageBitmap(encoded)) : undefined);
}

export function toCanvas(bitmap: ImageBitmap): HTMLCanvasElement {
  const { width, height } = bitmap;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas;
}

async function posterFrame(blob: Blob, size: number, signal: AbortSignal): Promise<Blob> {
  throwIfAborted(signal);
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    playsInline: true,
    preload: 'auto',
  });
  const url = URL.createObjectURL(blob);
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, VIDEO_TIMEOUT_MS);
      video.onerror = reject;
      video.onseeked = resolve;
      // The very first frame is often black.
      video.onloadedmetadata = () => {
        video.currentTime = Math.min(1, video.duration / 2) || 0;
      };
      video.src = url;
    });
    const scale = Math.min(1, size / Math.min(video.videoWidth, video.videoHeight));
    const canvas = Object.assign(document.createElement('canvas'), {
      width: Math.round(video.videoWidth * scale),
      height: Math.round(video.videoHeight * scale),
    });
    canvas.getContext('2d')!.drawImage(video, 0, 0, canvas.width, canvas.height);
    return await new Promise((resolve, reject) =>
      canvas.toBlob((frame) => (frame ? resolve(frame) : reject()), 'image/jpeg'),
    );
  } finally {
    clearTimeout(timer);
    video.removeAttribute('src');
    video.load();
    URL.revokeObjectURL(url);
  }
}

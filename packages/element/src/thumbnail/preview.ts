import { thumbnail } from 'upload-zone/image';
import { oneAtATime } from '../../../common/src/one-at-a-time.js';

const VIDEO_PATIENCE_MS = 5000;

/** Encoded, and so small enough to keep for rows that have scrolled away. Null: there is none. */
const made = new WeakMap<Blob, Map<number, Blob | null>>();
/** Browsers have few video decoders. */
const inTurn = oneAtATime();

/** A square preview of a picture or video. Resolves with nothing if the browser can't make one. */
export async function preview(
  blob: Blob,
  isVideo: boolean,
  size: number,
  signal: AbortSignal,
): Promise<ImageBitmap | undefined> {
  const sizes = made.get(blob) ?? new Map<number, Blob | null>();
  made.set(blob, sizes);
  if (!sizes.has(size)) {
    try {
      const picture = isVideo ? await inTurn(() => posterFrame(blob, size, signal)) : blob;
      sizes.set(
        size,
        await thumbnail(picture, {
          width: size,
          height: size,
          fit: 'cover',
          type: 'image/jpeg',
          signal,
        }),
      );
    } catch {
      if (!signal.aborted) sizes.set(size, null);
    }
  }
  const encoded = sizes.get(size);
  return encoded ? createImageBitmap(encoded) : undefined;
}

async function posterFrame(blob: Blob, size: number, signal: AbortSignal): Promise<Blob> {
  signal.throwIfAborted();
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    playsInline: true,
    preload: 'auto',
  });
  const url = URL.createObjectURL(blob);
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, VIDEO_PATIENCE_MS);
      video.onerror = reject;
      video.onseeked = resolve;
      // The very first frame is often black.
      video.onloadedmetadata = () => {
        video.currentTime = Math.min(1, video.duration / 2) || 0;
      };
      video.src = url;
    });
    const scale = Math.min(1, size / Math.min(video.videoWidth, video.videoHeight));
    const canvas = new OffscreenCanvas(
      Math.round(video.videoWidth * scale),
      Math.round(video.videoHeight * scale),
    );
    canvas.getContext('2d')!.drawImage(video, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/jpeg' });
  } finally {
    clearTimeout(timer);
    video.removeAttribute('src');
    video.load();
    URL.revokeObjectURL(url);
  }
}

import { abortable } from '@upload-zone/common';
import type { UploadFile } from 'upload-zone/core';
import { dimensions, thumbnail } from 'upload-zone/image';
import { isSvg, kindOf } from '../../ui/file-kind.js';
import { toCanvas } from '../thumbnail/preview.js';
import { drawSvg } from '../thumbnail/svg.js';

const SIDE = 2048;
/** A picture is long if one side is this many times the other. */
export const LONG = 2.5;
/** A long picture gets this many pixels, so that its text can be read when zoomed. */
const LONG_PIXELS = 2 * SIDE * SIDE;
const LONGEST_SIDE = 16_384;

function playable(src: string, signal: AbortSignal): Promise<HTMLVideoElement> {
  const video = Object.assign(document.createElement('video'), {
    src,
    controls: true,
    playsInline: true,
  });
  signal.addEventListener('abort', () => {
    // Or its sound would go on.
    video.removeAttribute('src');
    video.load();
  });
  return abortable(signal, (resolve, reject) => {
    video.onloadedmetadata = () => resolve(video);
    video.onerror = reject;
  });
}

/** What will be sent, large. It is given up when the signal aborts. Rejects if it can't be shown. */
export async function largeView(file: UploadFile, signal: AbortSignal): Promise<HTMLElement> {
  const { existing, blob } = file;
  const kind = kindOf(file);
  if (kind === 'video' && (!existing || existing.url)) {
    if (existing) return playable(existing.url!, signal);
    // Typed as a video whatever it claims, so that its address can't be opened as a page.
    const url = URL.createObjectURL(
      blob.slice(0, blob.size, /^video\//.test(blob.type) ? blob.type : 'video/mp4'),
    );
    signal.addEventListener('abort', () => URL.revokeObjectURL(url));
    return playable(url, signal);
  }
  if (existing) {
    const src = (kind === 'image' && existing.url) || existing.preview!;
    const image = Object.assign(new Image(), { src, alt: '' });
    await image.decode();
    return image;
  }
  if (isSvg(blob)) return drawSvg(blob, SIDE);
  const { width = 1, height = 1 } = (await dimensions(blob)) ?? {};
  const ratio = Math.max(width / height, height / width);
  const draw = (side: number): Promise<Blob> =>
    thumbnail(blob, { width: side, height: side, type: 'image/jpeg', quality: 0.92, signal });
  const picture = await (ratio > LONG
    ? // Some phones have no canvas that long.
      draw(Math.min(LONGEST_SIDE, Math.sqrt(LONG_PIXELS * ratio))).catch(() => draw(SIDE))
    : draw(SIDE));
  return toCanvas(await createImageBitmap(picture));
}

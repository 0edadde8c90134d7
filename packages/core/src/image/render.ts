import { throwIfAborted } from '@upload-zone/common';
import { createSurface, readsBackFaithfully } from './canvas.js';
import { decode, UPRIGHT } from './decode.js';
import { encode } from './encode.js';
import { withExif } from './jpeg.js';
import { probe, type ImageInfo } from './probe.js';
import { shrinkFor } from './shrink.js';

/** A part of a picture, in fractions of its width and height after turning. */
export interface CropArea {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface RenderOptions {
  /** The box that the result must fit, in pixels. */
  width?: number;
  height?: number;
  /** `contain`, the default, keeps the whole picture. `cover` fills the box and trims the rest. */
  fit?: 'contain' | 'cover';
  /** Scale a small picture up. */
  enlarge?: boolean;
  /** Clockwise degrees, a multiple of 90. */
  rotate?: number;
  crop?: CropArea;
  /** JPEG gives way to PNG for a picture with transparency. */
  type?: string;
  /** 0 to 1. */
  quality?: number;
  /** Copy a JPEG's EXIF data, location included, to a JPEG result. */
  keepMetadata?: boolean;
  /** @internal The header, if it has been read already. */
  info?: ImageInfo;
}

export interface RenderJob extends RenderOptions {
  blob: Blob;
  /** The result is only looked at, so speed comes before the last bit of sharpness. */
  preview: boolean;
  /** The pixels of a picture that the browser can't decode itself. */
  decoded?: ImageBitmap;
}

const WHOLE: CropArea = { x: 0, y: 0, width: 1, height: 1 };

/** Decodes, turns, crops, scales and encodes a picture. */
export async function render(job: RenderJob, { signal }: { signal: AbortSignal }): Promise<Blob> {
  const { blob, rotate = 0, crop = WHOLE, quality = 0.85 } = job;
  const info = job.info ?? (await probe(blob));
  if (!info?.width || !info.height) throw new Error("The file isn't a picture that can be read.");
  if (!job.preview && !readsBackFaithfully()) {
    throw new Error("This browser's privacy settings don't allow pictures to be edited.");
  }

  const turned = rotate % 180 !== 0;
  const size = (width: number, height: number): ReturnType<typeof layOut> =>
    turned ? layOut(height, width, crop, job) : layOut(width, height, crop, job);
  let layout = size(info.width, info.height);
  // Twice the pixels needed leaves the scaling filter something to work with.
  const { image, upright } = job.decoded
    ? { image: job.decoded, upright: UPRIGHT[0]! }
    : await decode(blob, info, layout.scale * (job.preview ? 1 : 2));
  try {
    throwIfAborted(signal);
    // The browser may know of a turn or a crop that the header doesn't show.
    if ('width' in image && !info.pngTurn) layout = size(image.width, image.height);
    const surface = createSurface(layout.width, layout.height);
    surface.translate(layout.width / 2, layout.height / 2);
    surface.scale(layout.fullWidth, layout.fullHeight);
    surface.translate(0.5 - crop.x - crop.width / 2, 0.5 - crop.y - crop.height / 2);
    surface.rotate((rotate * Math.PI) / 180);
    surface.translate(-0.5, -0.5);
    surface.setTransform(surface.getTransform().multiply(upright));
    surface.drawImage(shrinkFor(image, layout.fullWidth * layout.fullHeight), 0, 0, 1, 1);

    const encoded = await encode(surface, info, job.type, quality, job.preview);
    return job.keepMetadata ? withExif(encoded, layout, info.jpeg) : encoded;
  } finally {
    image.close();
  }
}

/** The size of the result, and that of the whole picture behind it. */
function layOut(
  pictureWidth: number,
  pictureHeight: number,
  crop: CropArea,
  { width: boxWidth = Infinity, height: boxHeight = Infinity, fit, enlarge }: RenderOptions,
): Record<'width' | 'height' | 'fullWidth' | 'fullHeight' | 'scale', number> {
  const [areaWidth, areaHeight] = [pictureWidth * crop.width, pictureHeight * crop.height];
  const ratios = [boxWidth / areaWidth, boxHeight / areaHeight].filter(Number.isFinite);
  const wanted = ratios.length ? (fit === 'cover' ? Math.max : Math.min)(...ratios) : 1;
  const scale = enlarge ? wanted : Math.min(1, wanted);
  const whole = (length: number): number => Math.max(1, Math.round(length));
  const [width, height] = [whole(areaWidth * scale), whole(areaHeight * scale)];
  return {
    width: Math.min(width, whole(boxWidth)),
    height: Math.min(height, whole(boxHeight)),
    // From the rounded sizes, so that no edge is left half covered.
    fullWidth: width / crop.width,
    fullHeight: height / crop.height,
    scale,
  };
}

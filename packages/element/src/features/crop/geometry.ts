import type { CropArea } from 'upload-zone/image';

export interface Size {
  width: number;
  height: number;
}

/** What a crop must be like. */
export interface CropRules {
  ratio?: number;
  least: Size;
}

/** Exactness is worth giving up at most this many pixels of a side. */
const LARGEST_STEP = 32;

export const turned = ({ width, height }: Size, degrees: number): Size =>
  degrees % 180 ? { width: height, height: width } : { width, height };

export const scaled = ({ width, height }: Size, factor: number): Size => ({
  width: width * factor,
  height: height * factor,
});

export function largestIn({ width, height }: Size, ratio = width / height): Size {
  const most = Math.min(width, height * ratio);
  return { width: most, height: most / ratio };
}

export function smallest({ ratio, least }: CropRules): Size {
  if (!ratio) return least;
  const width = Math.max(least.width, least.height * ratio);
  return { width, height: width / ratio };
}

export function canCrop(picture: Size, rules: CropRules): boolean {
  const { width, height } = smallest(rules);
  return (
    Math.round(width) <= Math.round(picture.width) &&
    Math.round(height) <= Math.round(picture.height)
  );
}

/** The whole pixels nearest to `wanted` that keep the rules and fit in `room`. 16/9 gives 1168 × 657. */
export function wholeSize(wanted: Size, room: Size, rules: CropRules): Size {
  const { ratio } = rules;
  const least = smallest(rules);
  const within = (length: number, from: number, to: number, step = 1): number => {
    // The margins absorb rounding in the ratio.
    const [fewest, most] = [Math.ceil(from / step - 1e-6), Math.floor(to / step + 1e-6)];
    return step * Math.max(1, Math.min(most, Math.max(fewest, Math.round(length / step))));
  };
  if (!ratio) {
    return {
      width: within(wanted.width, least.width, room.width),
      height: within(wanted.height, least.height, room.height),
    };
  }
  const most = largestIn(room, ratio).width;
  const steps = Array.from({ length: LARGEST_STEP }, (_, index) => index + 1);
  const step = steps.find((width) => Math.abs(width / ratio - Math.round(width / ratio)) < 1e-6);
  const exact = within(wanted.width, least.width, most, step);
  const isAllowed = exact > least.width - 1e-6 && exact < most + 1e-6;
  const width = isAllowed ? exact : within(wanted.width, least.width, most);
  return { width, height: Math.max(1, Math.round(width / ratio)) };
}

/** The area moved onto whole pixels, and its size in them. */
export function onPixels(area: CropArea, picture: Size, rules: CropRules): [CropArea, Size] {
  const wanted = { width: area.width * picture.width, height: area.height * picture.height };
  const size = wholeSize(wanted, picture, rules);
  const start = (share: number, length: number, room: number): number =>
    Math.min(Math.round(share * room), room - length) / room;
  const crop = {
    x: start(area.x, size.width, picture.width),
    y: start(area.y, size.height, picture.height),
    width: size.width / picture.width,
    height: size.height / picture.height,
  };
  return [crop, size];
}

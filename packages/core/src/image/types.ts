import type { ImageInfo } from './probe.js';

/** What browsers can write, with the extensions that go with each. */
export const EXTENSIONS: Record<string, string[]> = {
  'image/jpeg': ['jpg', 'jpeg'],
  'image/png': ['png'],
  'image/webp': ['webp'],
};

/** The type that a redrawn picture gets, unless another is asked for. */
export function usualType({ type }: ImageInfo): string {
  if (type in EXTENSIONS) return type;
  return type === 'image/avif' || type === 'image/heic' ? 'image/jpeg' : 'image/png';
}

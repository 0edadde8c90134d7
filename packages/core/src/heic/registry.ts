/** Decodes a HEIC picture, and lends its pixels to `use`. */
export type HeicDecoder = <T>(
  blob: Blob,
  signal: AbortSignal,
  use: (pixels: ImageBitmap) => Promise<T>,
) => Promise<T>;

/** On the global object, since the decoder and its users may be in different bundles. */
export const HEIC_DECODER = Symbol.for('upload-zone.heic');

export const registry = globalThis as { [HEIC_DECODER]?: HeicDecoder };

// EXIF data is a TIFF structure: directories of 12-byte entries, in either byte order.

export const ORIENTATION = 0x0112;
export const EXIF_DIRECTORY = 0x8769;
const WIDTHS = [0x0100, 0xa002];
const HEIGHTS = [0x0101, 0xa003];
const PREVIEW_START = 0x0201;
const PREVIEW_LENGTH = 0x0202;
const SHORT = 3;

export const isLittle = (tiff: DataView): boolean => tiff.getUint8(0) === 0x49;

/** Where each tag's entry is, in the directory that the pointer at `link` leads to. */
export function directoryAt(
  tiff: DataView,
  link: number,
): { entries: Map<number, number>; end: number } {
  const little = isLittle(tiff);
  const start = tiff.getUint32(link, little) + 2;
  const end = start + 12 * tiff.getUint16(start - 2, little);
  const entries = new Map<number, number>();
  for (let at = start; at < end; at += 12) entries.set(tiff.getUint16(at, little), at);
  return { entries, end };
}

/** Returns the orientation and resets it in place. The preview goes too: it would undo a crop. */
export function takeOrientation(tiff: DataView<ArrayBuffer>): number {
  let orientation = 1;
  try {
    const little = isLittle(tiff);
    const { entries, end } = directoryAt(tiff, 4);
    const entry = entries.get(ORIENTATION);
    if (entry) {
      orientation = tiff.getUint16(entry + 8, little);
      tiff.setUint16(entry + 8, 1, little);
    }
    previewIn(tiff)?.fill(0);
    tiff.setUint32(end, 0);
  } catch {
    // Damaged EXIF data doesn't make the picture unusable.
  }
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

/** Rewrites in place each size that the data states. */
export function setDimensions(tiff: DataView, width: number, height: number): void {
  const rewrite = (link: number): Map<number, number> => {
    const little = isLittle(tiff);
    const { entries } = directoryAt(tiff, link);
    for (const [tag, at] of entries) {
      if (!WIDTHS.includes(tag) && !HEIGHTS.includes(tag)) continue;
      const length = WIDTHS.includes(tag) ? width : height;
      if (tiff.getUint16(at + 2, little) === SHORT) tiff.setUint16(at + 8, length, little);
      else tiff.setUint32(at + 8, length, little);
    }
    return entries;
  };
  try {
    const pointer = rewrite(4).get(EXIF_DIRECTORY);
    if (pointer) rewrite(pointer + 8);
  } catch {
    // As above.
  }
}

/** The small JPEG that cameras put in the second directory. */
export function previewIn(tiff: DataView<ArrayBuffer>): Uint8Array<ArrayBuffer> | undefined {
  try {
    const link = directoryAt(tiff, 4).end;
    if (!tiff.getUint32(link)) return;
    const { entries } = directoryAt(tiff, link);
    const [start, length] = [PREVIEW_START, PREVIEW_LENGTH].map((tag) => {
      const at = entries.get(tag);
      return at && tiff.getUint32(at + 8, isLittle(tiff));
    });
    if (start && length) return new Uint8Array(tiff.buffer, tiff.byteOffset + start, length);
  } catch {
    // As above.
  }
}

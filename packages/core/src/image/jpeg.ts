export interface JpegInfo {
  /** As stored, before the orientation is applied. */
  width: number;
  height: number;
  components: number;
  /** EXIF's 1 to 8. */
  orientation: number;
  /** The whole EXIF segment, with its orientation set to upright, and where it starts. */
  exif?: { bytes: Uint8Array<ArrayBuffer>; at: number };
}

const WINDOW = 128 * 1024;
const LONGEST_SEGMENT = 2 + 0xffff;
const APP1 = 0xe1;
const ORIENTATION_TAG = 0x0112;
/** Markers from 0xC0 to 0xCF begin a frame, except for these. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const MOST_SEGMENTS = 2000;

/** Reads a JPEG's segments up to its frame header. Throws a RangeError if they are cut short. */
export async function readJpeg(blob: Blob, head: ArrayBuffer): Promise<JpegInfo | undefined> {
  let view = new DataView(head);
  let base = 0;
  let exif: JpegInfo['exif'];
  let orientation = 1;
  for (let at = 2, seen = 0; at < blob.size && seen < MOST_SEGMENTS; seen++) {
    if (base + view.byteLength < Math.min(blob.size, at + LONGEST_SEGMENT)) {
      base = at;
      view = new DataView(await blob.slice(at, at + WINDOW).arrayBuffer());
    }
    const here = at - base;
    const marker = view.getUint8(here + 1);
    if (view.getUint8(here) !== 0xff || marker === 0xff) {
      at++; // Padding between segments.
      continue;
    }
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker)) {
      const [height, width] = [view.getUint16(here + 5), view.getUint16(here + 7)];
      return { width, height, components: view.getUint8(here + 9), orientation, exif };
    }
    const length = 2 + view.getUint16(here + 2);
    if (marker === APP1 && !exif && view.getUint32(here + 4) === 0x45786966 /* Exif */) {
      exif = { bytes: new Uint8Array(view.buffer.slice(here, here + length)), at };
      orientation = takeOrientation(exif.bytes.buffer);
    }
    at += length;
  }
}

/** Returns the orientation and resets it in place. The preview goes too: it would undo a crop. */
function takeOrientation(segment: ArrayBuffer): number {
  let orientation = 1;
  try {
    const tiff = new DataView(segment, 10);
    const little = tiff.getUint8(0) === 0x49;
    const directory = tiff.getUint32(4, little);
    const end = directory + 2 + 12 * tiff.getUint16(directory, little);
    for (let entry = directory + 2; entry < end; entry += 12) {
      if (tiff.getUint16(entry, little) !== ORIENTATION_TAG) continue;
      orientation = tiff.getUint16(entry + 8, little);
      tiff.setUint16(entry + 8, 1, little);
    }
    erasePreview(tiff, end, little);
  } catch {
    // Damaged EXIF data doesn't make the picture unusable.
  }
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

function erasePreview(tiff: DataView, link: number, little: boolean): void {
  const directory = tiff.getUint32(link, little);
  if (!directory) return;
  tiff.setUint32(link, 0);
  const tags = new Map<number, number>();
  for (let index = 0; index < tiff.getUint16(directory, little); index++) {
    const entry = directory + 2 + 12 * index;
    tags.set(tiff.getUint16(entry, little), tiff.getUint32(entry + 8, little));
  }
  const [start, length] = [tags.get(0x0201), tags.get(0x0202)];
  if (start && length) new Uint8Array(tiff.buffer, tiff.byteOffset + start, length).fill(0);
}

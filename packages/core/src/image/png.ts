import { takeOrientation } from './exif.js';

/** A PNG's EXIF chunk that turns it. */
export interface PngTurn {
  /** EXIF's 2 to 8. */
  orientation: number;
  start: number;
  end: number;
}

/** Browsers heed only a chunk that comes before the pixels. `text` has a character for each byte. */
export function readPngTurn(view: DataView<ArrayBuffer>, text: string): PngTurn | undefined {
  for (let start = 8, end; start + 8 <= view.byteLength; start = end) {
    end = start + 12 + view.getUint32(start);
    if (text.startsWith('IDAT', start + 4)) return;
    if (!text.startsWith('eXIf', start + 4)) continue;
    const orientation = takeOrientation(new DataView(view.buffer.slice(start + 8, end)));
    return orientation > 1 ? { orientation, start, end } : undefined;
  }
}

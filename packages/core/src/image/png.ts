import { asText, type Read } from './blob-reader.js';
import { takeOrientation } from './exif.js';

/** A PNG's EXIF chunk that turns it. */
export interface PngTurn {
  /** EXIF's 2 to 8. */
  orientation: number;
  start: number;
  end: number;
}

export interface PngInfo {
  animated: boolean;
  hasMetadata: boolean;
  turn?: PngTurn;
}

const MOST_CHUNKS = 100_000;
const METADATA = /^.{4}(eXIf|(iTXt|tEXt|zTXt)(XML:com|Raw prof))/s;

/** Browsers heed only the chunks before the pixels. Metadata may follow those, which takes `toEnd`. */
export async function readPng(read: Read, toEnd: boolean): Promise<PngInfo> {
  const info: PngInfo = { animated: false, hasMetadata: false };
  let beforePixels = true;
  for (let start = 8, seen = 0; seen < MOST_CHUNKS && (beforePixels || toEnd); seen++) {
    const header = await read(start, 16);
    if (header.byteLength < 16) break;
    const text = asText(header);
    const name = text.slice(4, 8);
    const length = header.getUint32(0);
    const end = start + 12 + length;
    beforePixels &&= name !== 'IDAT';
    info.animated ||= beforePixels && name === 'acTL';
    info.hasMetadata ||= METADATA.test(text);
    if (beforePixels && name === 'eXIf') {
      const orientation = takeOrientation(await read(start + 8, Math.min(length, 2 ** 20)));
      if (orientation > 1) info.turn ??= { orientation, start, end };
    }
    start = end;
  }
  return info;
}

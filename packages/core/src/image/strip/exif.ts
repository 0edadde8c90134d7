// Writes new EXIF data with only what affects how a picture looks or prints.

import { attempt } from '@upload-zone/common';
import { directoryAt, EXIF_DIRECTORY, isLittle, ORIENTATION } from '../exif.js';
import { ascii, textAt, type Bytes } from './bytes.js';

const [X_RESOLUTION, Y_RESOLUTION, RESOLUTION_UNIT] = [0x011a, 0x011b, 0x0128];
const [WHITE_POINT, PRIMARIES, COLOUR_SPACE, GAMMA] = [0x013e, 0x013f, 0xa001, 0xa500];
const [INTEROP_DIRECTORY, INTEROP_INDEX] = [0xa005, 0x0001];
const [TEXT, SHORT, LONG, FRACTION] = [2, 3, 4, 5];
const UNIT_BYTES = { [TEXT]: 1, [SHORT]: 2, [FRACTION]: 8 };

/** A fraction is two numbers. */
type Entry = { tag: number; type: number; numbers: number[] };
type Directory = (Entry | { tag: number; inner: Directory } | undefined)[];

/** Reads the entries of the directory that the pointer at `link` leads to. A damaged one is absent. */
function readerAt(
  tiff: DataView,
  link: number | undefined,
): {
  link(tag: number): number | undefined;
  get(tag: number, type: number, count?: number): Entry | undefined;
} {
  const entries = link ? attempt(() => directoryAt(tiff, link).entries) : undefined;
  return {
    link: (tag) => (entries?.has(tag) ? entries.get(tag)! + 8 : undefined),
    get: (tag, type, count = 1) =>
      attempt(() => {
        const [at, little] = [entries?.get(tag), isLittle(tiff)];
        if (!at || tiff.getUint16(at + 2, little) !== type) return;
        const start = type === FRACTION ? tiff.getUint32(at + 8, little) : at + 8;
        const numberAt = (_: unknown, index: number): number => {
          if (type === TEXT) return tiff.getUint8(start + index);
          return type === SHORT
            ? tiff.getUint16(start, little)
            : tiff.getUint32(start + 4 * index, little);
        };
        return {
          tag,
          type,
          numbers: Array.from({ length: type === FRACTION ? 2 * count : count }, numberAt),
        };
      }),
  };
}

const bigEndian = (value: number, length: number): number[] =>
  Array.from({ length }, (_, index) => (value >>> (8 * (length - 1 - index))) & 0xff);

/** The bytes of a directory that begins at offset `at`, followed by what its entries point to. */
function write(directory: Directory, at: number): number[] {
  const entries = directory.flatMap((entry) => entry ?? []);
  const table = bigEndian(entries.length, 2);
  const data: number[] = [];
  for (const entry of entries) {
    const offset = at + 6 + 12 * entries.length + data.length;
    const { type, numbers } = 'inner' in entry ? { type: LONG, numbers: [offset] } : entry;
    const unit = UNIT_BYTES[type] ?? 4;
    const bytes = numbers.flatMap((number) => bigEndian(number, Math.min(4, unit)));
    const value = type === FRACTION ? bigEndian(offset, 4) : [...bytes, 0, 0].slice(0, 4);
    table.push(
      ...bigEndian(entry.tag, 2),
      ...bigEndian(type, 2),
      ...bigEndian(bytes.length / unit, 4),
      ...value,
    );
    if (type === FRACTION) data.push(...bytes);
    if ('inner' in entry) data.push(...write(entry.inner, offset));
  }
  return [...table, 0, 0, 0, 0, ...data];
}

/** The orientation, resolution and Adobe RGB mark of the old data. Nothing if all are the defaults. */
export function cleanExif(exif: Bytes): Bytes | undefined {
  const tiff = new DataView(exif.slice(textAt(exif, 0, 4) === 'Exif' ? 6 : 0).buffer);
  const main = readerAt(tiff, 4);
  const photo = readerAt(tiff, main.link(EXIF_DIRECTORY));
  const kept: Directory = [];

  const orientation = main.get(ORIENTATION, SHORT);
  if (orientation && orientation.numbers[0]! > 1) kept.push(orientation);

  const resolution = [X_RESOLUTION, Y_RESOLUTION].map((tag) => main.get(tag, FRACTION));
  const unit = main.get(RESOLUTION_UNIT, SHORT);
  const [x, y] = resolution.map((entry) => (entry ? entry.numbers[0]! / entry.numbers[1]! : 72));
  // Unit 1 is none, and 2 is the inch.
  const isDefault = x === y && (unit?.numbers[0] === 1 || (x === 72 && unit?.numbers[0] !== 3));
  if (!isDefault) kept.push(...resolution, unit);

  // Cameras mark Adobe RGB with the index R03, or with colour space 2.
  const space = photo.get(COLOUR_SPACE, SHORT);
  const index = readerAt(tiff, photo.link(INTEROP_DIRECTORY)).get(INTEROP_INDEX, TEXT, 4);
  const isMarked = String.fromCharCode(...(index?.numbers ?? [])) === 'R03\0';
  if (isMarked || space?.numbers[0] === 2) {
    const interop = isMarked ? { tag: INTEROP_DIRECTORY, inner: [index] } : undefined;
    kept.push(main.get(WHITE_POINT, FRACTION, 2), main.get(PRIMARIES, FRACTION, 6), {
      tag: EXIF_DIRECTORY,
      inner: [space, interop, photo.get(GAMMA, FRACTION)],
    });
  }
  if (kept.length) return Uint8Array.of(...ascii('MM\0*\0\0\0\x08'), ...write(kept, 8));
}

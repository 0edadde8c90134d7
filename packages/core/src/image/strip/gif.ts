import { textAt, type Bytes } from './bytes.js';

const [EXTENSION, FRAME, END] = [0x21, 0x2c, 0x3b];
const [TIMING, APPLICATION] = [0xf9, 0xff];
/** Looping, and a colour profile. */
const NEEDED = /^(NETSCAPE|ANIMEXTS|ICCRGBG1)/;

const paletteSize = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

export function stripGif(bytes: Bytes): Bytes[] {
  // Unlike the array, it throws past the end.
  const view = new DataView(bytes.buffer);
  let at = 13 + paletteSize(view.getUint8(10));
  const kept = [bytes.subarray(0, at)];
  for (let kind = view.getUint8(at); kind !== END; kind = view.getUint8(at)) {
    if (kind !== EXTENSION && kind !== FRAME) throw new RangeError('A block is of no known kind.');
    let end = at + (kind === FRAME ? 11 + paletteSize(view.getUint8(at + 9)) : 2);
    while (view.getUint8(end)) end += 1 + bytes[end]!;
    const label = bytes[at + 1];
    const wanted = label === APPLICATION ? NEEDED.test(textAt(bytes, at + 3, 8)) : label === TIMING;
    if (kind === FRAME || wanted) kept.push(bytes.subarray(at, end + 1));
    at = end + 1;
  }
  return [...kept, Uint8Array.of(END)];
}

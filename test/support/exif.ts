const fromHex = (text) => Uint8Array.from(text.match(/\w\w/g), (pair) => parseInt(pair, 16));

/** A JPEG with EXIF data as a camera writes it: an orientation, and a small JPEG as its preview. */
export function withPreview(jpeg, preview, orientation = 1) {
  const hex = (number, digits) => number.toString(16).padStart(digits, '0');
  const segment = fromHex(`ffe1 ${hex(64 + preview.length, 4)} 457869660000 4d4d002a00000008
    0001 0112 0003 00000001 ${hex(orientation, 4)}0000 0000001a
    0002 0201 0004 00000001 00000038 0202 0004 00000001 ${hex(preview.length, 8)} 00000000`);
  const whole = new Uint8Array(jpeg.length + segment.length + preview.length);
  whole.set([0xff, 0xd8, ...segment, ...preview]);
  whole.set(jpeg.subarray(2), 2 + segment.length + preview.length);
  return whole;
}

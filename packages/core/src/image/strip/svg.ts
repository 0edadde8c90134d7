/** An XML prologue, and then the root. */
export const SVG_START = /^\s*(<[?!](?!doctype html)[^>]*>[\s\]>]*)*<(\w+:)?svg[\s>/]/i;

/** Editors put authors, paths and their own copy of the drawing in these. */
const EDITORS_DATA = /<(\w+:)?metadata|<rdf:|xmpmeta|sodipodi:|export-filename|<i:\w*pgf/i;
/** Any embedded file but a font may be a photo, whatever type it claims. */
const OTHER_FILE = /["'(](file:|data:(?!(application\/)?(x-)?font)[^,"']{0,200},)/i;

/** XML is UTF-16 if it begins with that byte-order mark. */
export function decodeXml(bytes: Uint8Array<ArrayBuffer>): string {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  return new TextDecoder(encoding).decode(bytes);
}

/** Whether it is an SVG with nothing in it that could be private. */
export function isPlainSvg(source: string): boolean {
  // As a browser would read an address: with entities resolved, and without white space.
  const text = source
    .replace(/&#(\d+|x[\da-f]+);/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)))
    .replace(/&(quot|apos);/g, '"')
    .replace(/\s+/g, '');
  return /<(\w+:)?svg/.test(text) && !EDITORS_DATA.test(text) && !OTHER_FILE.test(text);
}

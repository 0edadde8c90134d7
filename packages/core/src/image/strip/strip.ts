// Each format keeps a list of what is needed to show it, so that unknown data goes too.

import { UploadError } from '../../errors.js';
import { stripGif } from './gif.js';
import { stripJpeg } from './jpeg.js';
import { textAt, type Bytes } from './orientation.js';
import { stripPng } from './png.js';
import { stripWebp } from './webp.js';

/** The picture is read into memory. */
const LARGEST = 500e6;

const STRIPPERS: [RegExp, (bytes: Bytes) => Bytes[]][] = [
  [/^\xff\xd8\xff/, stripJpeg],
  [/^\x89PNG/, stripPng],
  [/^RIFF.{4}WEBP/s, stripWebp],
  [/^GIF8[79]a/, stripGif],
];
/** BMP and ICO, which have no room for such data. */
const PLAIN = /^(BM.{4}\0{4}|\0\0.\0(?!ftyp))/s;
/** HEIC, AVIF, TIFF and the raw formats that build on it, JPEG XL and 2000, Photoshop. */
const OTHERS =
  /^(.{4}(ftyp(hei|hev|m[is]f1|avi[fs]|crx)|JXL |jP {2})|II[*+RU]|MM\0[*+]|8BPS|FUJIFILM)/s;
const NAMED = /^image\/|\.(jpe?g|png|webp|gif|hei[cf]|avif|tiff?|dng|jxl|svg)$/i;
/** Editors put authors and paths here, and a photo may be inside. */
const SVG_PRIVATE = /<(\w+:)?metadata|xmpmeta|sodipodi:|data:image/;

function refusal(cause?: unknown): UploadError {
  const message = "Private data can't be removed from this picture. Save it as a JPEG or PNG.";
  return new UploadError('not-cleaned', message, { cause });
}

/** The picture without its private data, or any other file as it is. Rejects if that can't be done. */
export async function stripMetadata(file: File): Promise<File> {
  const head = textAt(new Uint8Array(await file.slice(0, 16).arrayBuffer()), 0, 16);
  const [, strip] = STRIPPERS.find(([magic]) => magic.test(head)) ?? [];
  const label = `${file.type} ${file.name}`;
  if (!strip && (PLAIN.test(head) || !(OTHERS.test(head) || NAMED.test(label)))) return file;
  if (file.size > LARGEST) throw refusal();
  if (!strip) {
    const text = head.includes('<') ? await file.text() : '';
    if (text.includes('<svg') && !SVG_PRIVATE.test(text)) return file;
    throw refusal();
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new File(strip(bytes), file.name, { type: file.type, lastModified: file.lastModified });
  } catch (cause) {
    throw refusal(cause);
  }
}

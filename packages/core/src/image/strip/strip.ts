// Each format keeps a list of what is needed to show it, so that unknown data goes too.

import { isText } from '@upload-zone/common';
import { UploadError } from '../../errors.js';
import { asText } from '../blob-reader.js';
import { stripGif } from './gif.js';
import { stripJpeg } from './jpeg.js';
import { textAt, type Bytes } from './bytes.js';
import { stripPng } from './png.js';
import { decodeXml, isPlainSvg, SVG_START } from './svg.js';
import { stripWebp } from './webp.js';

/** The picture is read into memory. */
const LARGEST = 500e6;

const STRIPPERS: [RegExp, (bytes: Bytes) => Bytes[]][] = [
  [/^\xff\xd8\xff/, stripJpeg],
  [/^\x89PNG/, stripPng],
  [/^RIFF.{4}WEBP/s, stripWebp],
  [/^GIF8[79]a/, stripGif],
];
/** BMP and ICO have no room for such data, but a JPEG or PNG inside one has. */
// eslint-disable-next-line no-control-regex -- It is a binary signature.
const WRAPPER = /^(BM.{4}\0{4}|\0\0[\x01\x02]\0[^\0]\0)/s;
const WRAPPED_METADATA = /Exif\0\0|eXIf(II|MM)|xmpmeta|XML:com\.adobe|Raw profile/;
/** HEIC, AVIF, JPEG XL and 2000, TIFF and the raw formats, Photoshop. */
const OTHERS =
  /^(.{4}(ftyp(hei|hev|m[is]f1|avi[fs]|crx)|JXL |jP {2})|II([*+U]\0|R[OS])|MM(\0[*+]|OR)|II.{4}HEAPCCDR|FUJIFILMCCD|FOVb|\0MRM|8BPS\0)/s;
const NAMED = /^image\/|\.(jpe?g|png|webp|gif|hei[cf]|avif|tiff?|dng|jxl|svgz?)$/i;
const HEAD = 4096;

function refusal(cause?: unknown): UploadError {
  const message = "Private data can't be removed from this picture. Save it as a JPEG or PNG.";
  return new UploadError('not-cleaned', message, { cause });
}

/** The picture without its private data, or any other file as it is. Rejects if that can't be done. */
export async function stripMetadata(file: File): Promise<File> {
  const start = new Uint8Array(await file.slice(0, HEAD).arrayBuffer());
  // A CSV may begin with the letters of a picture's signature.
  const head = isText(start) ? '' : textAt(start, 0, 16);
  const [, strip] = STRIPPERS.find(([magic]) => magic.test(head)) ?? [];
  const isWrapper = WRAPPER.test(head);
  const isPicture =
    strip ||
    isWrapper ||
    OTHERS.test(head) ||
    SVG_START.test(decodeXml(start)) ||
    NAMED.test(`${file.type} ${file.name}`);
  if (!isPicture) return file;
  if (file.size > LARGEST || OTHERS.test(head)) throw refusal();
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!strip) {
    const isClean = isWrapper
      ? !WRAPPED_METADATA.test(asText(bytes))
      : /^\s*</.test(decodeXml(start)) && isPlainSvg(decodeXml(bytes));
    if (isClean) return file;
    throw refusal();
  }
  try {
    return new File(strip(bytes), file.name, { type: file.type, lastModified: file.lastModified });
  } catch (cause) {
    throw refusal(cause);
  }
}

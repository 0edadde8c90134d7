import createLibheif, { type Libheif } from 'libheif-js/libheif-wasm/libheif-bundle.mjs';
import { asText, readerOf } from '../image/blob-reader.js';
import { readMetaBox } from '../image/heif.js';

/** An iPhone's profile, by name or as code 12, with zeros left out. libheif converts no colours. */
const DISPLAY_P3 = /Display P3|nclx\f/;

/** One for all pictures: it frees a file's memory only when it is given the next. */
let decoder: InstanceType<Libheif['HeifDecoder']> | undefined;

/** The main picture of a HEIC file, upright. Only one call may run at a time. */
export async function decodeHeic(blob: Blob): Promise<ImageBitmap> {
  decoder ??= new (await createLibheif()).HeifDecoder();
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const images = decoder.decode(bytes);
  try {
    const image = images.find((one) => one.is_primary()) ?? images[0];
    if (!image) throw new Error('libheif found no picture in the file.');
    const meta = await readMetaBox(readerOf(blob));
    const wide = meta && DISPLAY_P3.test(asText(new Uint8Array(meta.buffer).filter(Boolean)));
    const blank = new ImageData(image.get_width(), image.get_height(), {
      colorSpace: wide ? 'display-p3' : 'srgb',
    });
    const pixels = await new Promise<ImageData | null>((done) => image.display(blank, done));
    if (!pixels) throw new Error('libheif could not decode the picture.');
    return await createImageBitmap(pixels);
  } finally {
    for (const image of images) image.free();
  }
}

import { expect } from 'chai';
import { bytesOf, look, picture, QUADRANTS, textFile } from '../../../../test/support/in-page.js';
import { Uploader } from '../index.js';
import { scriptedTransport } from '../testing.js';
import { dimensions, resize, thumbnail } from './index.js';
import { render } from './render.js';

/** Adds an EXIF segment with an orientation, and text that stands for a location. */
function withExif(jpeg, orientation) {
  const body = [
    ...'Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0',
    String.fromCharCode(orientation),
    ...'\0\0\0\0\0\0WHERE',
  ];
  const segment = Uint8Array.of(
    0xff,
    0xe1,
    0,
    body.length + 2,
    ...body.map((char) => char.charCodeAt(0)),
  );
  return new File([jpeg.slice(0, 2), segment, jpeg.slice(2)], jpeg.name, { type: jpeg.type });
}

async function patchedPng(change) {
  const data = await bytesOf(await picture({ type: 'image/png' }));
  return new File(change(data, new DataView(data.buffer)) ?? [data], 'a.png', {
    type: 'image/png',
  });
}

const inPage = (job) => render(job, { signal: new AbortController().signal });

for (let orientation = 1; orientation <= 8; orientation++) {
  it(`turns EXIF orientation ${orientation} as the browser does, once`, async () => {
    const file = withExif(await picture({ width: 800, height: 400 }), orientation);
    const { colours, ...size } = await look(file);
    expect(await dimensions(file)).to.deep.equal(size);
    // The two sizes take the scaled decoder and the plain one.
    for (const side of [80, 600]) {
      const box = { width: side, height: side };
      const expected = {
        width: (size.width * side) / 800,
        height: (size.height * side) / 800,
        colours,
      };
      for (const result of [
        thumbnail(file, box),
        resize(file, box),
        resize(file, { ...box, keepMetadata: true }),
      ]) {
        expect(await look(await result)).to.deep.equal(expected);
      }
    }
  });
}

it('drops location data unless it is to be kept', async () => {
  const file = withExif(await picture(), 1);
  expect(await (await resize(file, { width: 100 })).text()).not.to.include('WHERE');
  expect(await (await resize(file, { width: 100, keepMetadata: true })).text()).to.include('WHERE');
});

it('gives back the very file where redrawing is needless, lossy or impossible', async () => {
  const files = [
    await picture({ width: 50, height: 50 }),
    textFile('a.jpg', 'just text', { type: 'image/jpeg' }),
    textFile(
      'a.heic',
      Uint8Array.from('\0\0\0\x18ftypheic\0\0\0\0ispe\0\0\0\0\0\0\x10\0\0\0\x10\0', (char) =>
        char.charCodeAt(0),
      ),
    ),
    textFile('a.gif', 'GIF89a\x00\x01\x00\x01'),
    await patchedPng((data) => void (data[24] = 16)),
    await patchedPng((data) => [data.subarray(0, 33), '\0\0\0\0acTL\0\0\0\0', data.subarray(33)]),
    (await picture()).slice(0, 30),
  ];
  for (const file of files)
    expect(await resize(file, { width: 100, type: file.type ? undefined : 'image/jpeg' })).to.equal(
      file,
    );
});

it('refuses to decode a picture that declares 30,000 x 30,000 px', async () => {
  const bomb = await patchedPng((_, view) => [16, 20].forEach((at) => view.setUint32(at, 30_000)));
  expect(await thumbnail(bomb, { width: 50 }).catch(({ message }) => message)).to.match(
    /too large/,
  );
  expect(await resize(bomb, { width: 50 })).to.equal(bomb);
});

it('keeps transparency, even when asked for JPEG', async () => {
  const colours = ['transparent', ...QUADRANTS.slice(1)];
  const result = await resize(await picture({ name: 'a.png', type: 'image/png', colours }), {
    width: 100,
    type: 'image/jpeg',
  });
  expect([result.name, result.type, (await look(result)).colours]).to.deep.equal([
    'a.png',
    'image/png',
    colours,
  ]);
});

it('converts with name, type and bytes in agreement', async () => {
  const webp = await resize(await picture({ name: 'Trip.v2.PNG', type: 'image/png' }), {
    type: 'image/webp',
  });
  expect([webp.name, webp.type, await webp.slice(8, 12).text()]).to.deep.equal([
    'Trip.v2.webp',
    'image/webp',
    'WEBP',
  ]);
  expect(await dimensions(webp)).to.deep.equal({ width: 400, height: 200 });
  expect((await resize(webp, { type: 'image/jpeg' })).name).to.equal('Trip.v2.jpg');
});

it('crops after turning', async () => {
  const result = await resize(await picture(), {
    rotate: 90,
    crop: { x: 0, y: 0, width: 1, height: 0.5 },
  });
  expect(await look(result)).to.deep.equal({
    width: 200,
    height: 200,
    colours: ['#00f', '#f00', '#00f', '#f00'],
  });
});

it('will not edit where canvas read-back is scrambled', async () => {
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { getImageData } = prototype;
  prototype.getImageData = function (...area) {
    const read = getImageData.apply(this, area);
    read.data[40] ^= 1;
    return read;
  };
  const outcome = await inPage({ blob: await picture(), width: 50 }).catch(
    ({ message }) => message,
  );
  prototype.getImageData = getImageData;
  expect(outcome).to.match(/privacy/);
});

it('accepts a photo that is under the size limit only once resized', async () => {
  const file = await picture({ width: 3000, height: 2000 });
  const protocol = scriptedTransport();
  const uploader = new Uploader({
    endpoint: '/up',
    protocol,
    resize: 300,
    maxFileSize: file.size / 2,
    chunkSize: 1e6,
  });
  await uploader.add(file);
  const [sent] = (await uploader.start()).succeeded;
  const [{ files, fields }] = protocol.requests;
  expect(await look(files[0])).to.include({ width: 300, height: 200 });
  expect([sent.size, Number(fields.size)]).to.deep.equal([files[0].size, files[0].size]);
});

/** The four quarters at 400 × 200 px, encoded by avifenc. */
const AVIF =
  'AAAAIGZ0eXBhdmlmAAAAAGF2aWZtaWYxbWlhZk1BMUEAAADybWV0YQAAAAAAAAAoaGRscgAAAAAAAAAAcGljdAAAAAAAAAAAAAAAAGxpYmF2aWYAAAAADnBpdG0AAAAAAAEAAAAeaWxvYwAAAABEAAABAAEAAAABAAABGgAAAHkAAAAoaWluZgAAAAAAAQAAABppbmZlAgAAAAABAABhdjAxQ29sb3IAAAAAamlwcnAAAABLaXBjbwAAABRpc3BlAAAAAAAAAZAAAADIAAAAEHBpeGkAAAAAAwgICAAAAAxhdjFDgSAAAAAAABNjb2xybmNseAABAA0ABoAAAAAXaXBtYQAAAAAAAAABAAEEAQKDBAAAAIFtZGF0EgAKCTgh8fjsICGg0jJqRNwD3330ULSA8cctIPk8ciIK7H0HXgWJYeVU67GBPjTVLjhXlVpitdH4ilCgMt8EhUMu3VN1eRjpxO4JaN0ZCR+/zfTbxsSEF2ApNn+xPTIPh3MisxWmTn4+1rpGBDwdV2Ag1QgK6W67JA==';

const ascii = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

function pngChunk(type, data) {
  const body = Uint8Array.from([...ascii(type), ...data]);
  let crc = ~0;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return new Blob([uint32(data.length), body, uint32(~crc)]);
}
const uint32 = (value) => new Uint8Array(Uint32Array.of(value).buffer).reverse();

/** Black and white specks, at one bit a pixel. */
async function scan(side) {
  const stride = side / 8 + 1;
  const rows = new Uint8Array(stride * side).fill(255);
  for (let at = 0, seed = 1; at < rows.length; at++) {
    seed = (seed * 48271) % 2147483647;
    if (at % stride === 0) rows[at] = 0;
    else if (seed % 9 === 0) rows[at] = seed >> 8;
  }
  const packed = new Response(
    new Blob([rows]).stream().pipeThrough(new CompressionStream('deflate')),
  );
  const header = [...uint32(side), ...uint32(side), 1, 0, 0, 0, 0];
  return new File(
    [
      ascii('\x89PNG\r\n\x1a\n'),
      pngChunk('IHDR', header),
      pngChunk('IDAT', await bytesOf(await packed.blob())),
      pngChunk('IEND', []),
    ],
    'scan.png',
    { type: 'image/png' },
  );
}

async function sentWith(options, file) {
  const uploader = new Uploader({ endpoint: '/up', protocol: scriptedTransport(), ...options });
  await uploader.add(file);
  const { succeeded, failed } = await uploader.start();
  expect(failed.map(({ error }) => error.message)).to.deep.equal([]);
  return succeeded[0].blob;
}

it('never lets an encoder cut a picture off', async () => {
  const tall = await picture({ name: 'a.png', type: 'image/png', width: 40, height: 20_000 });
  const result = await resize(tall, { type: 'image/webp' });
  expect([result.name, await look(result)]).to.deep.equal(['a.png', await look(tall)]);
  expect((await sentWith({ resize: { type: 'image/webp' } }, tall)).size).to.be.at.most(tall.size);
});

it('neither gets a file refused nor enlarges it for nothing', async () => {
  const bilevel = await scan(1200);
  const jpeg = await resize(bilevel, { type: 'image/jpeg', quality: 0.3 });
  for (const [file, options] of [
    [bilevel, { resize: 1000 }],
    [bilevel, { resize: 1000, maxFileSize: 2 * bilevel.size }],
    [bilevel, { resize: { type: 'image/jpeg' }, maxTotalSize: bilevel.size }],
    [jpeg, { resize: { quality: 1 } }],
    [jpeg, { resize: 50, minFileSize: jpeg.size }],
  ]) {
    expect(await sentWith(options, file), JSON.stringify(options)).to.equal(file);
  }
  // Quality gives way before a location is let through.
  const maxFileSize = Math.round(1.8 * jpeg.size);
  const cleaned = await sentWith({ resize: { quality: 1 }, maxFileSize }, withExif(jpeg, 1));
  expect(await cleaned.text()).not.to.include('WHERE');
});

it('scales an AVIF, which browsers cannot write', async () => {
  const avif = new File([Uint8Array.from(atob(AVIF), (char) => char.charCodeAt(0))], 'a.avif', {
    type: 'image/avif',
  });
  const result = await sentWith({ resize: 100 }, avif);
  expect([result.name, result.type, await look(result)]).to.deep.equal([
    'a.jpg',
    'image/jpeg',
    { width: 100, height: 50, colours: QUADRANTS },
  ]);
  expect(await sentWith({ resize: { size: 400, quality: 0.5 } }, avif)).to.equal(avif);
});

it('measures and scales a PNG as its EXIF chunk turns it', async () => {
  const exif = ascii('MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0');
  const file = await patchedPng((data) => [
    data.subarray(0, 33),
    pngChunk('eXIf', exif),
    data.subarray(33),
  ]);
  expect(await dimensions(file)).to.deep.equal({ width: 200, height: 400 });
  expect(await look(await resize(file, { width: 400, height: 200 }))).to.deep.equal({
    width: 100,
    height: 200,
    colours: ['#00f', '#f00', '#ff0', '#0f0'],
  });
});

it('states the new size in the EXIF data that it keeps', async () => {
  const tiff = ascii(
    'MM\0*\0\0\0\x08' +
      '\0\x02\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\x87\x69\0\x04\0\0\0\x01\0\0\0\x26\0\0\0\0' +
      '\0\x02\xa0\x02\0\x03\0\0\0\x01\x01\x90\0\0\xa0\x03\0\x04\0\0\0\x01\0\0\0\xc8\0\0\0\0',
  );
  const jpeg = await picture();
  const file = new File(
    [
      jpeg.slice(0, 2),
      Uint8Array.of(0xff, 0xe1, 0, tiff.length + 8),
      'Exif\0\0',
      tiff,
      jpeg.slice(2),
    ],
    'a.jpg',
  );
  const result = await resize(file, { width: 50, keepMetadata: true });
  const kept = new DataView(await result.arrayBuffer(), 12);
  expect([kept.getUint16(48), kept.getUint32(60)]).to.deep.equal([50, 100]);
});

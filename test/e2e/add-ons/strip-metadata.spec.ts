import { readFileSync } from 'node:fs';
import { expectAccessible, inForm } from '../../support/axe.js';
import { diskFile, md5, seeded } from '../../support/bytes.js';
import { withPreview } from '../../support/exif.js';
import { digestsOf, expect, photo, test } from '../../support/fixtures.js';
import { png, pngChunk } from '../../support/png.js';

const ZONE = 'endpoint="/uploads" strip-metadata';
const HEIC = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0ispe\0\0\0\0\0\0\x10\0\0\0\x10\0', 'latin1');

test('a JPEG is cleaned whatever it is called, and what is no picture goes as it is', async ({
  zone,
  site,
  page,
}) => {
  const clean = readFileSync(await photo(page));
  const tagged = Buffer.concat([
    withPreview(clean, Buffer.from('PREVIEW')),
    Buffer.from('TRAILER'),
  ]);
  const others = [
    await diskFile('notes.txt', 'GPS'),
    await diskFile('empty', 0),
    await diskFile('a.svg', '<svg/>'),
  ];
  for (const more of ['', 'resize="5000" keep-metadata']) {
    await zone.open(`${ZONE} ${more}`);
    await zone.upload(await diskFile('a.JPG', tagged), await diskFile('IMG_1', tagged), ...others);
    expect(await site.digests()).toMatchObject({
      'a.JPG': md5(clean),
      IMG_1: md5(clean),
      ...(await digestsOf(...others)),
    });
    for (const { url } of await site.client.list())
      await site.client.call(url, { method: 'DELETE' });
  }
});

test("a picture that can't be cleaned is never sent, even where resizing gives up", async ({
  zone,
  site,
  page,
}) => {
  const paths = [
    await diskFile('a.heic', HEIC),
    await diskFile('unnamed', HEIC),
    await diskFile('a.tif', Buffer.from('II*\0\x08\0\0\0', 'latin1')),
    await diskFile('cut.jpg', readFileSync(await photo(page)).subarray(0, 100)),
    await diskFile('b.svg', '<svg><metadata>Home</metadata></svg>'),
  ];
  for (const more of ['resize="100"', '']) {
    await zone.open(inForm(`${ZONE} ${more}`));
    expect((await zone.upload(...paths)).map(({ error }) => error?.code)).toEqual(
      Array(5).fill('not-cleaned'),
    );
  }
  await expect(page.getByRole('listitem').first()).toContainText("Private data can't be removed");
  await expectAccessible(page, 'not-cleaned');
  expect(site.requests).toEqual([]);
});

test('nothing private passes inside another format, and text is never taken for a picture', async ({
  zone,
  site,
}) => {
  const svg = (href) => `<svg xmlns="http://www.w3.org/2000/svg"><image href="${href}"/></svg>`;
  const tagged = png(1, 1, () => [0, 0], { before: [pngChunk('eXIf', Buffer.from('MM\0*'))] });
  const refused = {
    'a.svg': svg('data:;base64,/9j/4Q=='),
    'b.svg': svg(' &#68;ATA:application/octet-stream;base64,/9j/4Q=='),
    'c.svg': Buffer.from(`\ufeff${svg('data:image/jpeg;base64,/9j/4Q==')}`, 'utf16le'),
    unnamed: `<?xml version="1.0"?>\n<!-- A drawing -->\n${svg('data:;base64,/9j/4Q==')}`,
    'a.ico': Buffer.concat([
      Buffer.from('00000100010001010000010020000000000016000000', 'hex'),
      tagged,
    ]),
  };
  const sent = {
    'a.csv': 'IIR,FIR\n1,2\n',
    'b.csv': 'FUJIFILM,X100\n',
    'c.txt': 'GIF89a is a format',
    'd.txt': 'The ftypheic brand',
    'e.svg': `${' '.repeat(40)}<svg><text>Data: 1, 2</text></svg>`,
  };
  const write = (files) => Promise.all(Object.entries(files).map((file) => diskFile(...file)));
  const [bad, good] = [await write(refused), await write(sent)];
  await zone.open(ZONE);
  const files = await zone.upload(...bad, ...good);
  expect(
    files.filter(({ error }) => error?.code === 'not-cleaned').map(({ name }) => name),
  ).toEqual(Object.keys(refused));
  expect(await site.digests()).toEqual(await digestsOf(...good));
});

test("a PNG's chunks count wherever they are", async ({ zone, site, warnings }) => {
  const padding = pngChunk('paDd', Buffer.alloc(200_000));
  const random = seeded(1);
  const noise = () => [random() * 255, 255];
  const frame = Buffer.alloc(26);
  for (const at of [4, 8]) frame.writeUInt32BE(300, at);
  const animation = [
    pngChunk('acTL', Buffer.from('0000000100000000', 'hex')),
    pngChunk('fcTL', frame),
  ];
  const animated = await diskFile(
    'animated.png',
    png(300, 300, noise, { before: [padding, ...animation] }),
  );
  await zone.open('endpoint="/uploads" resize="100"');
  await zone.upload(animated);
  expect([await site.digests(), warnings]).toEqual([await digestsOf(animated), []]);
});

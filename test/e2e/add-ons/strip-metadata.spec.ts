import { readFileSync } from 'node:fs';
import { expectAccessible, inForm } from '../../support/axe.js';
import { diskFile, md5 } from '../../support/bytes.js';
import { withPreview } from '../../support/exif.js';
import { digestsOf, expect, photo, test } from '../../support/fixtures.js';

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

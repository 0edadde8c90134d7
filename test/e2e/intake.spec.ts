import { basename, join } from 'node:path';
import { diskFile, md5, tempDir } from '../support/bytes.js';
import { digestsOf, drop, expect, paste, photo, test } from '../support/fixtures.js';

const WAYS = {
  pick: ({ zone }, paths) => zone.pick(...paths),
  drop: ({ zone }, paths) => drop(zone.element, ...paths),
  paste: async ({ zone, page }, paths) => (
    await zone.element.evaluate((host) => host.focus()),
    paste(page, ...paths)
  ),
};

for (const [way, add] of Object.entries(WAYS)) {
  test(`a photo, a PDF, a Chinese name and 200 MB in chunks go in by ${way} @heavy`, async ({
    zone,
    page,
    site,
  }) => {
    await zone.open('endpoint="/uploads" chunk-size="5MiB"');
    const paths = [
      await photo(page),
      await diskFile('page.pdf', await page.pdf()),
      await diskFile('报告 é😀.txt', '你好\r\n'),
      await diskFile('big.bin', 200e6),
    ];
    await add({ zone, page }, paths);
    await expect(page.getByText('4 of 4 uploaded')).toBeVisible({ timeout: 80_000 });
    await expect(page.locator('canvas')).toHaveCount(1);
    expect(site.requests).toHaveLength(3 + 39);
    expect(await site.digests()).toEqual(await digestsOf(...paths));
  });
}

test('a nested folder of 400 files keeps its paths and loses its litter, dropped or picked @heavy', async ({
  zone,
  site,
  page,
}) => {
  const folder = tempDir();
  const paths = Array.from(
    { length: 400 },
    (_, index) => `trip/${index < 250 ? 'a' : 'b/深'}/${index % 250}.txt`,
  );
  for (const path of [...paths, 'trip/.DS_Store', 'trip/a/Thumbs.db', 'trip/__MACOSX/x'])
    await diskFile(path, path, { folder });
  const expected = Object.fromEntries(paths.map((path) => [path, md5(path)]));

  await zone.open('endpoint="/uploads" batch-size="50"');
  await drop(zone.element, join(folder, 'trip'));
  await expect(page.getByText('400 of 400 uploaded')).toBeVisible();
  expect(await site.digests()).toEqual(expected);

  await zone.open('endpoint="/uploads" protocol="resumable" directory');
  await zone.upload(join(folder, 'trip'));
  expect(Object.fromEntries(site.stored.slice(400).map((file) => [file.path, file.md5]))).toEqual(
    expected,
  );
});

test('the picker opens by keyboard in a dialog that was hidden, and takes the same file twice', async ({
  zone,
  page,
}) => {
  await zone.open('<dialog><upload-zone></upload-zone></dialog>');
  await page.evaluate(() => document.querySelector('dialog').showModal());
  const path = await diskFile('a.txt', 'a');
  await zone.pick(path);
  await page.getByRole('button', { name: 'Remove a.txt' }).press('Enter');
  await expect(page.getByRole('button', { name: /browse/ })).toBeFocused();
  const choosing = page.waitForEvent('filechooser');
  await page.keyboard.press('Enter');
  await (await choosing).setFiles(path);
  await expect(page.getByRole('listitem')).toContainText('a.txt');
});

for (const protocol of ['multipart', 'resumable']) {
  test(`files as people save them arrive unchanged over ${protocol}`, async ({ zone, site }) => {
    await zone.open(`endpoint="/uploads" protocol="${protocol}"`);
    const contents = {
      'say "hi".TXT': Buffer.from('\uFEFFa;b\r\n', 'utf16le'),
      'e\u0301 decomposed.csv': Buffer.from([0xc4, 0xe3, 0xba, 0xc3, 0x0d]),
      'مرحبا 100% #1&;.json': '{not json',
      blob: '{}',
      '.hidden': '',
      [`${'long'.repeat(60)}.jpg`]: 'not a picture',
    };
    const paths = await Promise.all(
      Object.entries(contents).map(([name, content]) => diskFile(name, content)),
    );
    const files = await zone.upload(...paths);
    expect(files.map(({ response }) => response.name)).toEqual(paths.map((path) => basename(path)));
    expect(await site.digests()).toEqual(await digestsOf(...paths));
  });
}

test('with no endpoint, the form submits its files: a bad one added and removed doesn’t block it', async ({
  zone,
  site,
  page,
}) => {
  await zone.open(`<form method="post" action="/uploads" enctype="multipart/form-data"><input name="title" value="Hi">
    <upload-zone name="docs" multiple required max-file-size="10"></upload-zone><button>Send</button></form>`);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByRole('button', { name: /browse/ })).toBeFocused();
  await zone.run((uploader) => void uploader.hook('transform', () => {}));
  const good = await diskFile('报告.txt', 'good');
  await zone.pick(await diskFile('bad.txt', 11), good);
  await expect(page.getByText('the limit is 10 bytes').first()).toBeVisible();
  await page.getByRole('button', { name: 'Remove bad.txt' }).click();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => site.stored).toMatchObject([{ fields: { title: 'Hi' } }]);
  await expect.poll(site.digests).toEqual(await digestsOf(good));
});

test('each pasted screenshot has a name of its own', async ({ zone, site }) => {
  await zone.open();
  await zone.element.evaluate((host) => {
    for (const [content, lastModified] of [['a'], ['b'], ['a saved file', 1]]) {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(
        new File([content], 'image.png', { type: 'image/png', lastModified }),
      );
      host.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    }
  });
  await expect.poll(() => new Set(site.stored.map(({ name }) => name)).size).toBe(3);
  const named = expect.stringMatching(/^image-\d{8}-\d{6}-\w+\.png$/);
  expect((await zone.files()).map(({ name }) => name)).toEqual([named, named, 'image.png']);
});

test("a folder's files come in a file manager's order", async ({ zone, page }) => {
  const folder = tempDir();
  const paths = ['a/z', 'a b/1', 'Émile', 'page 2', 'Page 3', 'page 10'].map(
    (path) => `scan/${path}`,
  );
  for (const path of [...paths].reverse()) await diskFile(path, 1, { folder });
  for (const add of [
    (path) => drop(zone.element, path),
    (path) => page.locator('input').setInputFiles(path),
  ]) {
    await zone.open('directory');
    await add(`${folder}/scan`);
    await expect.poll(async () => (await zone.files()).map(({ path }) => path)).toEqual(paths);
  }
});

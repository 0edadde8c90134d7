import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { diskFile, MiB, tempDir } from '../support/bytes.js';
import { digestsOf, expect, photo, test } from '../support/fixtures.js';
import { answer } from '../support/site.js';

const NOT_LOADED = 'Part of this page did not load. Try again, or reload it.';

/** Serves the entry, and none of its siblings. */
function serveEntryAlone(site) {
  const folder = tempDir();
  cpSync('dist/browser/upload-zone.js', join(folder, 'browser/upload-zone.js'));
  site.folders['/dist/'] = folder;
}

const uploadsTo = (site) => site.requests.filter(({ path }) => path.startsWith('/uploads'));

test('the folder has few scripts at its top, and no empty one', () => {
  const names = readdirSync('dist/browser').filter((name) => name.endsWith('.js'));
  expect(names.length).toBeLessThanOrEqual(30);
  expect(names.filter((name) => statSync(`dist/browser/${name}`).size < 150)).toEqual([]);
});

test('upload-zone.js alone shows the list, and sends whole, in chunks and in batches', async ({
  zone,
  site,
  page,
}) => {
  const picture = await photo(page);
  const paths = [picture, await diskFile('a', 10), await diskFile('b', 2.5 * MiB)];
  serveEntryAlone(site);
  await zone.open(`<input type="hidden" name="_token" value="t">
    <upload-zone multiple endpoint="/uploads" csrf batch-size="5" chunk-size="1MiB" file-fields="caption"></upload-zone>`);
  await zone.run((uploader) => void uploader.hook('transform', ({ blob }) => blob));
  await zone.upload(...paths);
  await expect(page.locator('upload-thumbnail canvas')).toBeVisible();
  await expect(page.getByLabel('caption')).toHaveCount(3);
  await expect(page.locator('upload-progress')).toContainText('3 of 3 uploaded');
  await expect(page.getByRole('status')).toContainText('3 files uploaded');
  expect(uploadsTo(site).map(({ headers }) => headers['x-csrf-token'])).toEqual(Array(4).fill('t'));
  expect(await zone.upload(paths[1])).toHaveLength(3);
  await expect(page.locator('.notice')).toContainText('This file is already in the list.');
  expect(await site.digests()).toEqual(await digestsOf(...paths));
});

for (const src of ['/dist/browser/upload-zone.js?v=2', '/latest']) {
  test(`loaded as ${src}, it is one instance with every option`, async ({ zone, site, page }) => {
    const picture = await photo(page);
    site.intercept = (req, res, next) =>
      req.url === '/latest'
        ? answer(req, res, 302, '', { location: '/dist/browser/upload-zone.js' })
        : next();
    const entries = [];
    page.on('response', (reply) => /upload-zone\.js/.test(reply.url()) && entries.push(reply));
    await zone.open('endpoint="/uploads" protocol="resumable" resize="100" crop restore from-url', {
      lang: 'de',
      head: `<script type="module" src="${src}"></script>`,
    });
    await page.locator('input').setInputFiles(picture);
    await page.getByRole('button', { name: 'Übernehmen' }).click();
    await expect(page.getByRole('listitem')).toContainText('Hochgeladen');
    await page.getByRole('button', { name: 'photo.jpg ansehen' }).click();
    await expect(page.getByRole('dialog').locator('canvas')).toBeVisible();
    expect([site.stored.length, entries.length]).toEqual([1, 1]);
  });
}

for (const [attribute, script] of [
  ['protocol="resumable"', 'resumable'],
  ['protocol="resumable"', 'protocol-base'],
  ['resize="100"', 'picture-options'],
  ['crop', 'crop'],
  ['crop', 'dialog'],
]) {
  test(`if ${script}'s code doesn't load, the file says so and a retry gets it`, async ({
    zone,
    site,
    page,
    warnings,
  }) => {
    await page.route(`**/${script}-*.js*`, (route) => route.fulfill({ status: 503 }));
    await zone.open(`endpoint="/uploads" ${attribute}`);
    expect(await zone.upload(await photo(page))).toMatchObject([
      { error: { message: NOT_LOADED } },
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(`did not load .*${script}-.*Serve every file`),
    ]);
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Retry photo.jpg' }).click();
    if (attribute === 'crop') await page.getByRole('button', { name: 'Apply' }).click();
    await expect.poll(() => site.stored.length).toBe(1);
  });
}

test("a dialog whose code doesn't load says so, and opens at the next click", async ({
  zone,
  page,
}) => {
  await page.route('**/viewer-*.js*', (route) => route.abort());
  await zone.open();
  await zone.upload(await photo(page));
  await page.getByRole('button', { name: 'View photo.jpg' }).click();
  await expect(page.locator('.notice')).toContainText(NOT_LOADED);
  await page.unrouteAll();
  await page.getByRole('button', { name: 'View photo.jpg' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expect(page.locator('.notice')).toBeHidden();
});

test("a language that doesn't load leaves English and a warning, until the next pick", async ({
  zone,
  page,
  warnings,
}) => {
  await page.route('**/de-*.js', (route) => route.abort());
  await zone.open('endpoint="/uploads"', { lang: 'de' });
  await expect.poll(() => warnings).toEqual([expect.stringContaining('a language did not load')]);
  await expect(page.getByText('Drop files here')).toBeVisible();
  await zone.upload(await diskFile('a', 1));
  await expect(page.getByText('Dateien hier ablegen')).toBeVisible();
});

test('after the folder is replaced, a file that fails has its reason and a way on', async ({
  zone,
  site,
  page,
}) => {
  const loaded = page.waitForResponse(/protocol-base/);
  await zone.open('endpoint="/uploads" protocol="resumable"');
  await (await loaded).finished();
  site.folders['/dist/'] = tempDir();
  site.intercept = (req, res) => answer(req, res, 422, { message: 'Not today.' });
  const path = await diskFile('a', 10);
  await zone.upload(path);
  await expect(page.getByRole('listitem')).toContainText('Not today.');
  site.intercept = (_req, _res, next) => next();
  await page.getByRole('button', { name: 'Retry a' }).click();
  await zone.settled();
  expect(await site.digests()).toEqual(await digestsOf(path));
});

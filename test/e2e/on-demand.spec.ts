import { diskFile } from '../support/bytes.js';
import { digestsOf, expect, photo, test } from '../support/fixtures.js';

test('once the page has loaded, transforms, duplicates and batches need no more code', async ({
  zone,
  site,
  page,
}) => {
  const loaded = page.waitForResponse(/batching/);
  await zone.open('endpoint="/uploads" batch-size="5"');
  await loaded;
  await page.route('**/*.js', (route) => route.abort());
  await zone.run((uploader) => void uploader.hook('transform', ({ blob }) => blob));
  const paths = [await diskFile('a', 10), await diskFile('b', 20)];
  await zone.upload(...paths);
  expect(await zone.upload(paths[0])).toHaveLength(2);
  await expect(page.getByText('This file is already in the list.')).toBeVisible();
  await expect(page.locator('upload-list')).toHaveText('2 of 2 uploaded');
  expect(site.requests).toHaveLength(1);
  expect(await site.digests()).toEqual(await digestsOf(...paths));
});

for (const [attribute, script] of [
  ['protocol="resumable"', 'resumable'],
  ['resize="100"', 'picture-options'],
  ['crop', 'crop'],
  ['batch-size="2"', 'batching'],
]) {
  test(`if the code for ${attribute} doesn't load, the file says so and a retry gets it`, async ({
    zone,
    site,
    page,
    warnings,
  }) => {
    await page.route(`**/${script}-*.js`, (route) => route.abort());
    await zone.open(`endpoint="/uploads" ${attribute}`);
    expect(await zone.upload(await photo(page))).toMatchObject([
      { error: { message: 'Part of this page did not load. Try again, or reload it.' } },
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(`did not load .*${script}-.*Serve every file`),
    ]);
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Retry photo.jpg' }).click();
    if (script === 'crop') await page.getByRole('button', { name: 'Apply' }).click();
    await expect.poll(() => site.stored.length).toBe(1);
  });
}

test("a language that doesn't load leaves English, and a warning", async ({
  zone,
  page,
  warnings,
}) => {
  await page.route('**/de-*.js', (route) => route.abort());
  await zone.open('endpoint="/uploads"', { lang: 'de' });
  await expect.poll(() => warnings).toEqual([expect.stringContaining('a language did not load')]);
  await expect(page.getByText('Drop files here')).toBeVisible();
});

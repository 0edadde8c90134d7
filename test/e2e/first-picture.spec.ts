import { readFileSync } from 'node:fs';
import { diskFile } from '../support/bytes.js';
import { withPreview } from '../support/exif.js';
import { digestsOf, expect, photo, test } from '../support/fixtures.js';

const scriptsOf = (page) => {
  const scripts = [];
  page
    .context()
    .on('request', (request) => /^http.*\.js$/.test(request.url()) && scripts.push(request.url()));
  return scripts;
};

for (const intent of ['hover', 'focus']) {
  test(`after a ${intent}, a thumbnail needs no more code`, async ({ zone, page }) => {
    const picture = await photo(page);
    await zone.open('endpoint="/uploads" manual');
    const started = page.waitForEvent('worker');
    await zone.element.getByRole('button')[intent]();
    await started;
    const scripts = scriptsOf(page);
    await page.locator('input').setInputFiles(picture);
    await expect(page.locator('upload-thumbnail canvas')).toBeVisible();
    expect(scripts).toEqual([]);
  });
}

test('a cold page shows a thumbnail without waiting for a request', async ({ zone, page }) => {
  const picture = await photo(page);
  await zone.open('endpoint="/uploads" manual');
  await page.context().route('**/*.js', () => {});
  await page.locator('input').setInputFiles(picture);
  await expect(page.locator('upload-thumbnail canvas')).toBeVisible();
});

test('a zone that takes no pictures fetches no code for them', async ({ zone, page, site }) => {
  await zone.open('endpoint="/uploads" accept=".pdf"');
  const scripts = scriptsOf(page);
  await zone.upload(await diskFile('a.pdf', 10));
  await expect(page.getByText('Uploaded', { exact: false }).first()).toBeVisible();
  expect([site.stored.length, scripts]).toEqual([1, []]);
});

test('with resize, the code is there before the first photo', async ({ zone, page, site }) => {
  const picture = await photo(page);
  const started = page.waitForEvent('worker');
  await zone.open('endpoint="/uploads" resize="100"');
  await started;
  await page.context().route('**/*.js', (route) => route.abort());
  await page.locator('input').setInputFiles(picture);
  await expect.poll(() => site.stored.length).toBe(1);
  expect(site.stored[0].size).toBeLessThan(readFileSync(picture).length / 4);
});

test("a camera's stale preview gives way to the picture, and is never sent", async ({
  zone,
  page,
  site,
}) => {
  const [whole, stale] = [await photo(page), await photo(page, 'small.jpg', [160, 107], 0)];
  const picture = await diskFile('a.jpg', withPreview(readFileSync(whole), readFileSync(stale)));
  await zone.open();
  await page.evaluate(() => {
    window.skies = [];
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (...args) {
      drawImage.apply(this, args);
      const [red, , blue] = this.getImageData(2, 2, 1, 1).data;
      window.skies.push(red > blue ? 'red' : 'blue');
      this.canvas.title = window.skies.at(-1);
    };
  });
  await zone.upload(picture);
  await expect(page.locator('upload-thumbnail canvas')).toHaveAttribute('title', 'blue');
  expect(await page.evaluate('skies')).toEqual(['red', 'blue']);
  expect(await site.digests()).toEqual(await digestsOf(picture));
});

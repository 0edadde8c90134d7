// What must work in every supported browser. It uses no locator that asks whether an element is
// visible, since Playwright's own code for that needs a newer browser.

import { readFileSync } from 'node:fs';
import { dimensions } from 'upload-zone/image';
import { diskFile, MiB } from './bytes.js';
import { digestsOf, expect, photo, test } from './fixtures.js';
import { pageWith } from './site.js';

async function on(locator, action, argument?) {
  await expect(locator).toHaveCount(1);
  return locator.evaluateAll(action, argument);
}
const click = (locator) => on(locator, ([element]) => element.click());
const style = (locator, name) =>
  on(locator, ([element], property) => getComputedStyle(element)[property], name);
const brightness = (colour) => Number(colour.match(/[\d.]+/g)[1]) * (/srgb/.test(colour) ? 255 : 1);

/** `newPage(browser)` gives a page of the browser under test. */
export function oldBrowserSuite(name, newPage) {
  test.describe(name, () => {
    let page, errors;
    test.beforeEach(async ({ browser }) => {
      page = await newPage(browser);
      errors = [];
      page.on('pageerror', (error) => errors.push(error));
    });
    test.afterEach(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    async function open(site, body, options?) {
      site.pages['/'] = pageWith(body, options);
      await page.goto(site.origin);
    }
    const pick = (...paths) => page.locator('.base > input').setInputFiles(paths);
    const sent = () => page.evaluate(() => [...new FormData(document.forms[0]).values()]);
    const isValid = () => page.evaluate(() => document.forms[0].checkValidity());

    for (const way of ['chunk-size="1MiB" batch-size="2"', 'protocol="resumable" restore']) {
      test(`uploads with ${way}, and gives the form its values`, async ({ site }) => {
        const paths = [await photo(page), await diskFile('é', 5), await diskFile('b', 2.5 * MiB)];
        await open(
          site,
          `<form><fieldset><upload-zone name="f" endpoint="/uploads" multiple required ${way}></upload-zone></fieldset></form>`,
        );
        expect(await isValid()).toBe(false);
        await pick(...paths);
        await expect.poll(isValid).toBe(true);
        await expect(page.locator('upload-thumbnail canvas')).toHaveCount(1);
        expect(await site.digests()).toEqual(await digestsOf(...paths));
        expect((await sent()).sort()).toEqual(site.stored.map(({ id }) => id).sort());
        await on(page.locator('fieldset'), ([fieldset]) => (fieldset.disabled = true));
        expect(await sent()).toEqual([]);
        await on(page.locator('fieldset'), ([fieldset]) => (fieldset.disabled = false));
        await page.evaluate(() => document.forms[0].reset());
        expect([await sent(), await isValid()]).toEqual([[], false]);
      });
    }

    test('crops, resizes and cleans, and submits the file with its caption', async ({ site }) => {
      const picture = await photo(page);
      await open(
        site,
        `<form method="post" action="/uploads" enctype="multipart/form-data">
          <upload-zone name="f" crop="1" resize="300" strip-metadata file-fields="caption"></upload-zone>
          <button id="send">Send</button>
        </form>`,
      );
      await pick(picture);
      await click(page.locator('dialog .primary'));
      await expect.poll(isValid).toBe(true);
      await click(page.locator('.view'));
      await expect(page.locator('dialog canvas')).toHaveCount(1);
      await page.keyboard.press('Escape');
      await expect(page.locator('dialog')).toHaveCount(0);
      await on(page.locator('.fields input'), ([input]) => input.focus());
      await page.keyboard.type('Hills');
      await click(page.locator('#send'));
      await expect.poll(async () => (await site.client.list()).length).toBe(1);
      const [stored] = site.stored;
      expect([
        stored.fields,
        await dimensions(new Blob([await site.client.download(stored)])),
      ]).toEqual([{ caption: 'Hills' }, { width: 300, height: 300 }]);
    });

    test('has outlines, and can be read on a dark page', async ({ site }) => {
      await open(
        site,
        '<style>body { background: #111; color: #eee }</style><upload-zone file-fields="caption" camera></upload-zone>',
      );
      await pick(await diskFile('a', 1));
      for (const box of ['.area', 'li', '.fields input'].map((one) => page.locator(one))) {
        expect(await style(box, 'borderTopStyle')).not.toBe('none');
        expect(brightness(await style(box, 'color'))).toBeGreaterThan(200);
        expect(await style(box, 'backgroundColor')).not.toBe('rgba(0, 0, 0, 0)');
        expect(brightness(await style(box, 'backgroundColor'))).toBeLessThan(60);
      }
    });

    test('the facade hashes, compresses, makes a thumbnail and uploads', async ({ site }) => {
      const picture = await photo(page, 'a.jpg', [2400, 1600]);
      await open(site, '<div id="pick">Pick</div>', {
        head: '<script src="/dist/browser/webuploader.js"></script>',
      });
      await page.evaluate(() => {
        const uploader = window.WebUploader.create({ server: '/uploads', pick: '#pick' });
        window.made = new Promise((resolve) =>
          uploader.on('fileQueued', (file) =>
            uploader.makeThumb(file, async (_error, url) => {
              resolve([url.slice(0, 11), await uploader.md5File(file)]);
              uploader.upload();
            }),
          ),
        );
      });
      await page.locator('input').setInputFiles(picture);
      expect(await page.evaluate('made')).toEqual([
        'data:image/',
        (await digestsOf(picture))['a.jpg'],
      ]);
      await expect.poll(async () => (await site.client.list()).length).toBe(1);
      const stored = await site.client.download(site.stored[0]);
      expect(await dimensions(new Blob([stored]))).toEqual({ width: 1600, height: 1066 });
      expect(stored).not.toEqual(readFileSync(picture));
    });
  });
}

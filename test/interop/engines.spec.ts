import { readFileSync } from 'node:fs';
import { dimensions } from 'upload-zone/image';
import { diskFile, md5Of, MiB } from '../support/bytes.js';
import { digestsOf, expect, photo, test } from '../support/fixtures.js';
import { png } from '../support/png.js';
import { until } from '../support/servers.js';
import { pageWith } from '../support/site.js';
import { drivers } from './drivers.js';

const SETTINGS = {
  plain: { host: '127.0.0.1' },
  'on an insecure origin': { host: 'insecure.test' },
  'under a strict CSP': { host: '127.0.0.1', csp: "default-src 'self'" },
};

/** A 1200 x 800 picture whose EXIF orientation turns it to 800 x 1200. */
async function turnedPhoto(page) {
  const jpeg = readFileSync(await photo(page));
  const exif = Buffer.from(
    'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000',
    'hex',
  );
  return diskFile('turned.jpg', Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]));
}

for (const [engine, start] of Object.entries(drivers)) {
  for (const [setting, { host, csp }] of Object.entries(SETTINGS)) {
    test(`${engine}, ${setting}`, async ({ site, page }) => {
      if (csp) site.headers['content-security-policy'] = csp;
      const browser = await start(site);
      // By the listing, since a file can be downloaded only some time after `onStored` has heard of it.
      const storedCount = (count) => until(async () => (await site.client.list()).length === count);
      async function open(attributes, form = '') {
        site.pages['/'] = pageWith(
          `<form ${form}><upload-zone multiple ${attributes}></upload-zone></form>`,
        );
        await browser.goto(`http://${host}:${site.port}/`);
        await until(() => browser.run(() => !!document.querySelector('upload-zone').hasUpdated));
      }
      try {
        if (setting === 'plain') console.log(`${engine} ${browser.version}`);
        const [picture, text, chunked, resumed] = [
          await turnedPhoto(page),
          await diskFile('报告 é.txt', 100),
          await diskFile('chunked', 3 * MiB),
          await diskFile('resumed', 4 * MiB),
        ];

        await test.step('pick, upload, chunks and thumbnail', async () => {
          await open('endpoint="/uploads" chunk-size="1MB"');
          expect(await browser.run(() => isSecureContext)).toBe(host === '127.0.0.1');
          await browser.pick([picture, text, chunked]);
          await storedCount(3);
          const [left, right] = await until(() =>
            browser.run(() => {
              const list = document
                .querySelector('upload-zone')
                .shadowRoot.querySelector('upload-list');
              const canvas = list.shadowRoot
                .querySelector('upload-thumbnail')
                ?.shadowRoot.querySelector('canvas');
              return (
                canvas &&
                [1, canvas.width - 2].map(
                  (x) => canvas.getContext('2d').getImageData(x, canvas.height / 2, 1, 1).data[2],
                )
              );
            }),
          );
          // Turned, the dark ground is on the left and the blue sky on the right.
          expect(right - left).toBeGreaterThan(100);
        });

        await test.step('hash and resume', async () => {
          const chunks = () => site.requests.filter(({ path }) => path.endsWith('/chunks')).length;
          site.intercept = (req, _res, next) =>
            (req.url.endsWith('/chunks') && chunks() === 4) || next();
          for (const goal of [() => until(() => chunks() === 4), () => storedCount(4)]) {
            await open('endpoint="/uploads" protocol="resumable" concurrency="1"');
            await browser.pick([resumed]);
            await goal();
          }
          expect([chunks(), site.stored[3].md5]).toEqual([9, await md5Of(resumed)]);
          expect(await site.digests()).toEqual(await digestsOf(picture, text, chunked, resumed));
        });

        await test.step('resize and form submit', async () => {
          await open(
            'name="docs" resize="300" required',
            'method="post" action="/uploads" enctype="multipart/form-data"',
          );
          await browser.pick([picture, text]);
          await until(() =>
            browser.run(
              () =>
                document.forms[0].checkValidity() &&
                new FormData(document.forms[0]).getAll('docs').length === 2,
            ),
          );
          await browser.run(() => {
            // Into a frame, so that the driver's page stays.
            document.body.append(
              Object.assign(document.createElement('iframe'), {
                name: (document.forms[0].target = 'reply'),
              }),
            );
            document.forms[0].requestSubmit();
          });
          await storedCount(6);
          expect(await dimensions(new Blob([await site.client.download(site.stored[4])]))).toEqual({
            width: 200,
            height: 300,
          });
          expect(site.stored[5]).toMatchObject({ name: '报告 é.txt', md5: await md5Of(text) });
        });
      } finally {
        await browser.close();
      }
    });
  }
}

for (const [engine, start] of Object.entries(drivers)) {
  test(`${engine} scales fine lines to an even grey`, async ({ site, page }) => {
    const lines = await diskFile(
      'lines.png',
      png(3200, 160, (x) => [x % 7 < 2 ? 0 : 255, 255]),
    );
    site.pages['/'] = pageWith('<upload-zone endpoint="/uploads" resize="400"></upload-zone>');
    const browser = await start(site);
    try {
      await browser.goto(site.origin);
      await until(() => browser.run(() => !!document.querySelector('upload-zone').hasUpdated));
      await browser.pick([lines]);
      await until(async () => (await site.client.list()).length);
    } finally {
      await browser.close();
    }
    await page.goto(site.origin);
    const row = await page.evaluate(async (url) => {
      const surface = new OffscreenCanvas(400, 20).getContext('2d');
      surface.drawImage(await createImageBitmap(await (await fetch(url)).blob()), 0, 0);
      return [...surface.getImageData(4, 10, 392, 1).data.filter((_, at) => at % 4 === 0)];
    }, site.stored[0].url);
    expect(Math.max(...row) - Math.min(...row)).toBeLessThan(90);
  });
}

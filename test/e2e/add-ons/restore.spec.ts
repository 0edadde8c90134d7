import { appendFileSync, truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import { expectAccessible, inForm } from '../../support/axe.js';
import { diskFile, MiB, tempDir } from '../../support/bytes.js';
import { digestsOf, drop, expect, photo, test, zoneOn } from '../../support/fixtures.js';
import { fillLocalStorage, kept, stallKeeping, untilKept } from '../../support/kept.js';
import { until } from '../../support/servers.js';

const ZONE = 'endpoint="/uploads" restore';
const rows = async (zone) => (await zone.files()).map(({ path, status }) => `${path} ${status}`);
const formOf = (page) => page.evaluate(() => [...new FormData(document.forms[0])].map(String));

for (const host of ['127.0.0.1', 'insecure.test']) {
  test(`finished, half-sent and waiting files return and go on, at ${host}`, async ({
    zone,
    site,
    page,
  }) => {
    const chunks = () => site.requests.filter(({ path }) => path.endsWith('/chunks')).length;
    site.intercept = (_req, _res, next) => chunks() === 3 || next();
    await zone.open(inForm(`${ZONE} protocol="resumable" concurrency="1" chunk-size="1MiB"`), {
      origin: `http://${host}:${site.port}`,
    });
    const paths = [
      await diskFile('done', 9),
      await diskFile('half', 4 * MiB),
      await diskFile('报告', 7),
    ];
    await zone.upload(paths[0]);
    await zone.pick(paths[1], paths[2]);
    await until(() => chunks() === 3);
    await untilKept(page, { rows: 3, copies: 2 });
    site.intercept = (_req, _res, next) => next();
    await page.reload();
    await expect.poll(() => rows(zone)).toEqual(['done done', 'half done', '报告 done']);
    expect([await site.digests(), chunks()]).toEqual([await digestsOf(...paths), 5]);
    expect(await formOf(page)).toEqual(site.stored.map(({ id }) => `docs,${id}`));
    await expect(page.getByText('Not finished')).toHaveCount(0);
    await untilKept(page, { rows: 3, copies: 0 });
  });
}

test('order, captions and crops return, and a manual queue stays put', async ({
  zone,
  site,
  page,
}) => {
  await zone.open(inForm(`${ZONE} manual sortable crop="1" file-fields="caption"`));
  await zone.pick(await diskFile('a', 5), await photo(page), await diskFile('gone', 6));
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByRole('textbox').nth(1).fill('Hills');
  await page.getByRole('button', { name: 'Move a', exact: true }).press('ArrowDown');
  await page.getByRole('button', { name: 'Remove gone' }).click();
  await untilKept(page, { rows: 2, copies: 2 });
  await page.reload();
  await expect.poll(() => rows(zone)).toEqual(['photo.jpg queued', 'a queued']);
  await expect(page.getByRole('textbox').first()).toHaveValue('Hills');
  expect(site.requests).toEqual([]);
  const [picture] = await zone.settled();
  expect(site.stored.find(({ name }) => name === 'photo.jpg').fields).toEqual({ caption: 'Hills' });
  const width = await page.evaluate(
    async (url) => (await createImageBitmap(await (await fetch(url)).blob())).width,
    picture.response.url,
  );
  expect(width).toBe(800);
});

test('a replaced existing file stays out until a reset', async ({ zone, site, page }) => {
  await zone.open(
    `<form><upload-zone name="docs" ${ZONE} existing='[{"id":"7","name":"old"}]'></upload-zone></form>`,
  );
  await zone.upload(await diskFile('new', 5));
  for (let visit = 0; visit < 2; visit++) {
    await untilKept(page, { rows: 2, copies: 0 });
    await page.reload();
    await expect.poll(() => formOf(page)).toEqual([`docs,${site.stored[0].id}`]);
  }
  await page.evaluate(() => document.forms[0].reset());
  await untilKept(page, { rows: 0, copies: 0 });
  expect(await formOf(page)).toEqual(['docs,7']);
});

test('a file that the server may have waits for a click, and is known again', async ({
  zone,
  site,
  page,
}) => {
  site.intercept = (_req, res, next) => ((res.end = () => {}), next());
  await zone.open(ZONE);
  const path = await diskFile('a', 1000);
  await zone.pick(path);
  await expect(page.getByText('Finishing…')).toBeVisible();
  await untilKept(page, { rows: 1, copies: 1 });
  await until(() => site.stored.length);
  site.intercept = (_req, _res, next) => next();
  await page.reload();
  await expect.poll(() => rows(zone)).toEqual(['a paused']);
  await page.getByRole('button', { name: 'Resume a' }).click();
  await untilKept(page, { rows: 1, copies: 0 });
  await page.reload();
  await expect.poll(() => rows(zone)).toEqual(['a done']);
  expect(await zone.upload(path)).toHaveLength(1);
  await expect(page.getByText('This file is already in the list.').first()).toBeVisible();
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test.describe('when the page goes before its queue is written', () => {
  async function stall(page, counts) {
    await untilKept(page, counts);
    await page.evaluate(stallKeeping);
    await page.waitForFunction('window.stalled');
  }

  for (const protocol of ['multipart', 'resumable']) {
    test(`each file returns or is asked for, and is stored once, over ${protocol}`, async ({
      zone,
      site,
      page,
    }) => {
      await zone.open(inForm(`${ZONE} protocol="${protocol}" concurrency="1"`));
      await stall(page, { rows: 0, copies: 0 });
      const paths = await Promise.all(['done', 'sent', 'waiting'].map((name) => diskFile(name, 9)));
      await zone.upload(paths[0]);
      site.intercept = (_req, res, next) => ((res.end = () => {}), next());
      await zone.pick(paths[1]);
      await until(() => site.stored.length === 2);
      await zone.pick(paths[2]);
      await expect(page.getByRole('listitem')).toHaveCount(3);
      await page.reload();
      site.intercept = (_req, _res, next) => next();
      await expect.poll(() => rows(zone)).toEqual(['done done']);
      await expect(page.locator('.notice')).toHaveText(/Add these again.*sent.*waiting/s);
      await zone.upload(paths[1], paths[2]);
      expect(site.stored.map(({ name }) => name)).toEqual(['done', 'sent', 'waiting']);
      expect(await site.digests()).toEqual(await digestsOf(...paths));
      expect(await formOf(page)).toEqual(site.stored.map(({ id }) => `docs,${id}`));
      await untilKept(page, { rows: 3, copies: 0 });
      expect(await page.evaluate('localStorage.length')).toBe(0);
    });
  }

  test('files that were still being checked are asked for', async ({ zone, site, page }) => {
    await zone.open(ZONE);
    await untilKept(page, { rows: 0, copies: 0 });
    await zone.element.evaluate((host) => {
      host.uploader.setOptions({
        validate: ({ name }) => name === 'a' || new Promise(() => (window.checking = true)),
      });
    });
    const paths = await Promise.all([...'abcd'].map((name) => diskFile(name, name)));
    await page.locator('input').setInputFiles(paths.slice(0, 3));
    await page.waitForFunction('window.checking');
    await page.locator('input').setInputFiles(paths[3]);
    await expect.poll(() => zone.run((uploader) => uploader.checking.count)).toBe(3);
    await expect.poll(() => rows(zone)).toEqual(['a done']);
    for (let visit = 0; visit < 2; visit++) {
      await page.reload();
      await expect(page.locator('.notice')).toContainText('continue: b 1 byte c 1 byte d 1 byte', {
        useInnerText: true,
      });
    }
    await zone.upload(...paths.slice(1));
    await expect(page.locator('.notice')).toHaveCount(0);
    expect([await site.digests(), site.stored.length]).toEqual([await digestsOf(...paths), 4]);
  });

  test('a removal and a caption count', async ({ zone, page }) => {
    await zone.open(inForm(`${ZONE} manual file-fields="caption"`));
    await zone.pick(await diskFile('a', 5), await diskFile('gone', 6));
    await stall(page, { rows: 2, copies: 2 });
    await page.getByRole('textbox').first().fill('Hills');
    await page.getByRole('button', { name: 'Remove gone' }).click();
    await page.reload();
    await expect.poll(() => rows(zone)).toEqual(['a queued']);
    await expect(page.getByRole('textbox')).toHaveValue('Hills');
    await untilKept(page, { rows: 1, copies: 1 });
  });

  test('with little room, what the server has comes first, and the loss is told', async ({
    zone,
    site,
    page,
  }) => {
    await zone.open(inForm(`${ZONE} manual`));
    await zone.pick(await diskFile('gone', 6));
    await stall(page, { rows: 1, copies: 1 });
    const paths = await Promise.all(Array.from({ length: 40 }, (_, at) => diskFile(`f${at}`, 9)));
    await zone.pick(...paths);
    await zone.run((uploader) => uploader.start(uploader.files.at(-1)).then(() => {}));
    await page.getByRole('button', { name: 'Remove gone' }).click();
    await page.evaluate(fillLocalStorage, 3000);
    await page.reload();
    await expect.poll(() => rows(zone)).toEqual(['f39 done']);
    await expect(page.locator('.notice')).toHaveText([
      /Some files from last time could not be kept/,
      /Add these again.*f0.*f1.*f2.*f3/s,
    ]);
    await expectAccessible(page, 'restore-loss');
    await zone.pick(...paths.slice(0, -1));
    await zone.settled();
    expect([await site.digests(), site.stored.length]).toEqual([await digestsOf(...paths), 40]);
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await expect(page.locator('.notice')).toHaveCount(0);
  });

  test('with room for no row, the loss is told until it is dismissed', async ({ zone, page }) => {
    await zone.open(`${ZONE} manual`);
    await stall(page, { rows: 0, copies: 0 });
    await zone.pick(await diskFile('long'.repeat(60), 5));
    await page.evaluate(fillLocalStorage, 400);
    await page.reload();
    await expect(page.locator('.notice')).toHaveText([/could not be kept/]);
    await zone.pick(await diskFile('a', 5));
    await untilKept(page, { rows: 1, copies: 1 });
    await page.reload();
    await expect.poll(() => rows(zone)).toEqual(['a queued']);
    await expect(page.locator('.notice')).toHaveText([/could not be kept/]);
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await page.reload();
    await expect.poll(() => rows(zone)).toEqual(['a queued']);
    await expect(page.locator('.notice')).toHaveCount(0);
  });

  test('no loss is told when every file has a row', async ({ zone, page }) => {
    await zone.open(`${ZONE} manual`);
    const name = 'long'.repeat(60);
    await zone.pick(await diskFile(name, 5));
    for (let visit = 0; visit < 2; visit++) {
      await stall(page, { rows: 1, copies: 1 });
      await zone.run((uploader) => uploader.pause());
      await page.evaluate(fillLocalStorage, 400);
      await page.reload();
      await expect.poll(() => rows(zone)).toEqual([`${name} queued`]);
      await expect(page.locator('.notice')).toHaveCount(0);
    }
  });

  test('files that are asked for keep their order, visit after visit', async ({ zone, page }) => {
    await zone.open(`${ZONE} manual`);
    await stall(page, { rows: 0, copies: 0 });
    await zone.pick(await diskFile('a', 5), await diskFile('b', 5));
    await zone.run((uploader) => uploader.move(uploader.files[1], 0));
    for (let visit = 0; visit < 2; visit++) {
      await page.reload();
      await expect(page.locator('.notice p')).toHaveText([/^b/, /^a/]);
    }
  });

  test('a sign-out deletes that too', async ({ zone, site, page }) => {
    await zone.open(`${ZONE} manual`);
    await stall(page, { rows: 0, copies: 0 });
    await zone.pick(await diskFile('a', 5));
    await expect(page.getByRole('listitem')).toHaveCount(1);
    site.pages['/out'] = site.pages['/'].replace(' restore', '');
    await page.goto(`${site.origin}/out`);
    expect(await page.evaluate('localStorage.length')).toBe(1);
    await page.evaluate(() => customElements.get('upload-zone').forgetFiles());
    expect(await page.evaluate('localStorage.length')).toBe(0);
  });
});

test("nothing is sent before restore's code has come, failed or stalled", async ({
  zone,
  site,
  page,
}) => {
  await page.clock.install();
  for (const [visit, outcome] of ['continue', 'abort', 'stall'].entries()) {
    const asked = new Promise((resolve) => page.route('**/restorer-*.js', resolve, { times: 1 }));
    site.pages['/slow'] = `<script type="module" src="/dist/browser/upload-zone.js"></script>
        <upload-zone ${ZONE} name="${outcome}"></upload-zone>`;
    await page.goto(`${site.origin}/slow`, { waitUntil: 'commit' });
    const route = await asked;
    await page.locator('input').setInputFiles(await diskFile(outcome, 5));
    await expect.poll(() => rows(zone)).toEqual([`${outcome} preparing`]);
    // So that only a stall can end by the time limit.
    await page.clock.pauseAt(await page.evaluate('Date.now() + 3000'));
    await (outcome === 'stall' ? page.clock.fastForward(10_000) : route[outcome]());
    await expect.poll(() => rows(zone)).toEqual([`${outcome} done`]);
    expect(site.stored).toHaveLength(visit + 1);
    await page.clock.resume();
  }
});

test('a zone that takes the place of another goes on with its hundreds of files', async ({
  zone,
  site,
  page,
}) => {
  site.intercept = () => {};
  await zone.open(`${ZONE} protocol="resumable"`);
  await zone.run((uploader) =>
    uploader
      .add(Array.from({ length: 250 }, (_, at) => new File([`${at}`], `f${at}`)))
      .then(() => {}),
  );
  await untilKept(page, { rows: 250, copies: 250 });
  site.intercept = (_req, _res, next) => next();
  await zone.element.evaluate((host) => host.replaceWith(host.cloneNode()));
  await untilKept(page, { rows: 250, copies: 0 });
  expect(new Set(site.stored.map(({ name, md5 }) => name + md5)).size).toBe(250);
  expect(site.stored).toHaveLength(250);
});

test('what Back shows of a submitted form is not kept', async ({ zone, site, page }) => {
  await zone.open(inForm(ZONE));
  await zone.upload(await diskFile('a', 5));
  await page.evaluate(() => document.forms[0].requestSubmit());
  await page.waitForURL(/docs=/);
  await page.goBack();
  await expect.poll(() => formOf(page)).toEqual([`docs,${site.stored[0].id}`]);
  await zone.upload(await diskFile('b', 5));
  await untilKept(page, { rows: 1, copies: 0 });
});

test('a second tab leaves a live queue alone, and of two only one takes a left one', async ({
  zone,
  site,
  page,
  context,
}) => {
  await zone.open(inForm(`${ZONE} manual`), { origin: `http://insecure.test:${site.port}` });
  await zone.pick(await diskFile('a', 5));
  await untilKept(page, { rows: 1, copies: 1 });
  const url = page.url();
  const others = [await context.newPage(), await context.newPage()];
  /** Until it knows, the zone holds the form. */
  const rowsAfterLooking = (tab) =>
    tab.evaluate(async () => {
      const host = document.querySelector('upload-zone');
      const frames = async (wanted) => {
        while (/Wait until/.test(host.validationMessage) !== wanted)
          await new Promise((next) => setTimeout(next, 5));
      };
      await frames(true);
      await frames(false);
      return host.uploader.files.length;
    });
  await others[0].goto(url);
  expect(await rowsAfterLooking(others[0])).toBe(0);
  await page.close();
  await Promise.all(others.map((tab) => tab.goto(url)));
  const counts = async () =>
    (await Promise.all(others.map((tab) => rows(zoneOn(tab, site))))).flat();
  await expect.poll(counts).toEqual(['a queued']);
  await expect
    .poll(() =>
      Promise.all(
        others.map((tab) =>
          tab.evaluate(() =>
            /Wait until/.test(document.querySelector('upload-zone').validationMessage),
          ),
        ),
      ),
    )
    .toEqual([false, false]);
  expect(await counts()).toEqual(['a queued']);
});

test('a sign-out in any tab, a submit and expiry each delete what was kept', async ({
  zone,
  page,
  context,
}) => {
  await zone.open(inForm('restore'));
  await zone.pick(await diskFile('a', 5));
  await untilKept(page, { rows: 1, copies: 1 });
  const other = await context.newPage();
  await other.goto(`${page.url()}?other`);
  await other.evaluate(() => customElements.get('upload-zone').forgetFiles());
  expect(await kept(page)).toEqual({ rows: 0, copies: 0 });
  await zone.run((uploader) => uploader.pause());
  await zone.run((uploader) => uploader.resume());

  await page.reload();
  await zone.pick(await diskFile('b', 5));
  await untilKept(page, { rows: 1, copies: 1 });
  expect(await rows(zone)).toEqual(['b queued']);
  await page.evaluate(() => document.forms[0].requestSubmit());
  await page.waitForURL(/docs=b/);
  await untilKept(page, { rows: 0, copies: 0 });

  await zone.pick(await diskFile('c', 5));
  await untilKept(page, { rows: 1, copies: 1 });
  await page.clock.setSystemTime(Date.now() + 8 * 24 * 3600e3);
  await page.reload();
  await untilKept(page, { rows: 0, copies: 0 });
  expect(await rows(zone)).toEqual([]);
});

test('past the quota it asks for the file again, and says why in the console', async ({
  zone,
  page,
  warnings,
}) => {
  await zone.open(inForm(`${ZONE} manual file-fields="caption"`));
  const path = await diskFile('film.mp4', 0);
  truncateSync(path, 1.1e9);
  await zone.pick(path);
  await page.getByRole('textbox').fill('Holiday');
  await expect.poll(() => warnings).toEqual([expect.stringContaining('limited to 1 GB')]);
  await untilKept(page, { rows: 1, copies: 0 });
  await page.reload();
  await expect(page.locator('.notice')).toContainText('Add these again to continue: film.mp4');
  await expectAccessible(page, 'restore-again');
  await zone.pick(path);
  await expect(page.getByRole('textbox')).toHaveValue('Holiday');
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('without storage the upload goes on, with a warning', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await zone.open(ZONE);
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringContaining("can't use this browser's storage")]);
  const path = await diskFile('a', 5);
  await zone.upload(path);
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test.describe('with a profile on disk, as people have', () => {
  test.use({
    async context({ playwright, launchOptions }, use) {
      const context = await playwright.chromium.launchPersistentContext(tempDir(), launchOptions);
      await use(context);
      await context.close();
    },
  });

  test('dropped files and folders need no copy, and go on after one click unless they changed', async ({
    zone,
    site,
    page,
  }) => {
    // No driver can answer the browser's question, so it is answered here.
    await page.addInitScript(() => {
      FileSystemHandle.prototype.queryPermission = async () => 'prompt';
      FileSystemHandle.prototype.requestPermission = async () =>
        navigator.userActivation.isActive ? 'granted' : 'denied';
    });
    site.intercept = () => {};
    await zone.open(inForm(`${ZONE} protocol="resumable"`));
    const [loose, changed, inner] = [
      await diskFile('loose', MiB),
      await diskFile('changed', 9),
      await diskFile('inner', 8),
    ];
    await untilKept(page, { rows: 0, copies: 0 });
    await drop(zone.element, loose, changed, dirname(inner));
    await untilKept(page, { rows: 3, copies: 0, handles: 3 });
    // The browser's own grant, which that answer would renew, lasts while a tab holds the handles.
    const other = await page.context().newPage();
    await other.goto(`${site.origin}/?other`);
    await kept(other);
    await page.bringToFront();
    appendFileSync(changed, 'more');
    await page.reload();
    site.intercept = (_req, _res, next) => next();
    await expect(page.locator('.notice')).toHaveText(/^\s*Not finished last time:\s+loose/);
    await expectAccessible(page, 'restore-continue');
    expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(false);
    await page.getByRole('button', { name: 'Continue' }).click();
    await expect
      .poll(async () => Object.values(await site.digests()).sort())
      .toEqual(Object.values(await digestsOf(loose, inner)).sort());
    await expect(page.locator('.notice')).toContainText('Add these again to continue: changed');
  });

  test('a copy is of the bytes picked, whatever becomes of the original', async ({
    zone,
    site,
    page,
  }) => {
    await zone.open(`${ZONE} manual`);
    const path = await diskFile('a', MiB);
    const digests = await digestsOf(path);
    await page.locator('input').setInputFiles(path);
    await untilKept(page, { rows: 1, copies: 1 });
    truncateSync(path, 9);
    await page.reload();
    await expect.poll(() => rows(zone)).toEqual(['a queued']);
    await zone.settled();
    expect(await site.digests()).toEqual(digests);
  });

  test('the picker gives handles too', async ({ zone, site, page }) => {
    await page.addInitScript(() => {
      window.showOpenFilePicker = async (options) => {
        window.options = options;
        const handle = await (
          await navigator.storage.getDirectory()
        ).getFileHandle('a.pdf', { create: true });
        await new Blob(['abc']).stream().pipeTo(await handle.createWritable());
        return [handle];
      };
    });
    await zone.open(`${ZONE} manual accept="image/*,.pdf"`);
    await untilKept(page, { rows: 0, copies: 0 });
    await page.getByRole('button', { name: /browse/ }).click();
    await untilKept(page, { rows: 1, copies: 0, handles: 1 });
    expect(Object.values(await page.evaluate('options.types[0].accept'))).toEqual([[], ['.pdf']]);
    await page.reload();
    await expect.poll(() => rows(zone)).toEqual(['a.pdf queued']);
    await zone.settled();
    expect(String(await site.client.download(site.stored[0]))).toBe('abc');
  });
});

test('a submitted queue stays gone, though its page went before it could be deleted', async ({
  zone,
  page,
  site,
}) => {
  site.intercept = (_req, res) => res.end('Saved');
  const markup =
    '<form action="/save"><upload-zone name="docs" restore></upload-zone><button>Save</button></form>';
  await zone.open(markup);
  await zone.pick(await diskFile('a', 5));
  await untilKept(page, { rows: 1, copies: 1 });
  await page.evaluate(stallKeeping);
  await page.waitForFunction('window.stalled');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.waitForURL(/save/);
  await zone.open(markup);
  await untilKept(page, { rows: 0, copies: 0 });
  expect(await zone.files()).toEqual([]);
});

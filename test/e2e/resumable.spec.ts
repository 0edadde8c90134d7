import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { diskFile, MiB, tempDir } from '../support/bytes.js';
import { digestsOf, expect, test, zoneOn } from '../support/fixtures.js';
import { until } from '../support/servers.js';
import { answer, loseReply } from '../support/site.js';

const RESUMABLE = 'endpoint="/uploads" protocol="resumable"';
const chunksTo = (site) => site.requests.filter(({ path }) => path.endsWith('/chunks'));

/** Keeps the workers from hearing of a job for the whole file until `release()`. */
const holdWholeFileHash = (page) =>
  page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message.input instanceof File) window.release = () => postMessage.call(this, message);
      else postMessage.call(this, message);
    };
  });

test('a new file is sent while it is hashed', async ({ zone, site, page }) => {
  await holdWholeFileHash(page);
  await zone.open(RESUMABLE);
  const path = await diskFile('a', 2 * MiB);
  await zone.pick(path);
  await until(() => chunksTo(site).length === 4);
  await page.evaluate(() => window.release());
  await zone.settled();
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test('a cancel during the hash sends nothing more of the file', async ({ zone, site, page }) => {
  await holdWholeFileHash(page);
  await zone.open(RESUMABLE);
  await zone.pick(await diskFile('a', 1000));
  await page.waitForFunction(() => window.release);
  await zone.run((uploader) => (uploader.cancel(), window.release()));
  await zone.set({ protocol: 'multipart' });
  expect(await zone.upload(await diskFile('b', 10))).toMatchObject([
    { status: 'cancelled' },
    { status: 'done' },
  ]);
  expect(site.requests).toHaveLength(1);
});

test('a file that the server has sends no bytes, and its row says so', async ({
  zone,
  site,
  page,
}) => {
  await zone.open(RESUMABLE);
  const [first, copy] = [await diskFile('first', 2 * MiB), join(tempDir(), 'copy')];
  copyFileSync(first, copy);
  await zone.upload(first);
  await zone.upload(copy);
  await expect(page.getByRole('listitem').last()).toContainText('Uploaded instantly');
  expect(chunksTo(site)).toHaveLength(4);
  const sameSize = await diskFile('same size', 2 * MiB);
  await zone.upload(sameSize);
  expect(await site.digests()).toEqual(await digestsOf(first, copy, sameSize));

  await zone.set({ instant: false, allowDuplicates: true });
  await zone.upload(first);
  expect(chunksTo(site)).toHaveLength(12);
});

test('a lost reply at any step makes no second record', async ({ zone, site }) => {
  const seen = new Set();
  site.intercept = (_req, res, next, { path }) =>
    seen.has(path) ? next() : seen.add(path) && loseReply(res, next);
  await zone.open(RESUMABLE);
  const paths = [
    await diskFile('large', 2 * MiB),
    await diskFile('a', 10),
    await diskFile('b', 10),
  ];
  expect((await zone.upload(...paths)).map(({ status }) => status)).toEqual([
    'done',
    'done',
    'done',
  ]);
  site.intercept = (_req, _res, next) => next();
  expect(await site.digests()).toEqual(await digestsOf(...paths));
});

const PROXIES = {
  '413 above 1 MB': [
    MiB,
    (req, res) => answer(req, res, 413, '<html>Request Entity Too Large</html>'),
  ],
  '413 above 200 kB': [200_000, (req, res) => answer(req, res, 413)],
  'a reset above 1 MB': [MiB, (req) => req.socket.resetAndDestroy()],
};
for (const [name, [limit, refuse]] of Object.entries(PROXIES)) {
  test(`a proxy that answers ${name} leads to smaller chunks @heavy`, async ({ zone, site }) => {
    site.intercept = (req, res, next, { size }) => (size > limit ? refuse(req, res) : next());
    await zone.open(`${RESUMABLE} chunk-size="4MiB"`);
    const paths = [await diskFile('large', 9 * MiB), await diskFile('small', 400_000)];
    await zone.upload(...paths);
    expect(await site.digests()).toEqual(await digestsOf(...paths));
  });
}

test('two tabs with the same file do no harm', async ({ zone, site, context }) => {
  const held = [];
  site.intercept = (_req, _res, next, { path }) =>
    path.endsWith('/chunks') && held.length < 4
      ? held.push(next) === 4 && held.forEach((go) => go())
      : next();
  const other = zoneOn(await context.newPage(), site);
  const path = await diskFile('a', 4 * MiB);
  for (const [index, tab] of [zone, other].entries()) {
    await tab.open(`${RESUMABLE} concurrency="2"`);
    await tab.pick(path);
    await until(() => held.length === 2 * (index + 1));
  }
  const [[first], [second]] = await Promise.all([zone.settled(), other.settled()]);
  expect([first.status, first.response]).toEqual(['done', second.response]);
  expect(await site.digests()).toEqual(await digestsOf(path));
});

for (const [name, open] of Object.entries({
  throws: 'throw new Error("denied")',
  hangs: 'return {}',
})) {
  test(`it uploads where IndexedDB ${name}`, async ({ zone, page }) => {
    await page.addInitScript(`IDBFactory.prototype.open = () => { ${open} }`);
    await zone.open(RESUMABLE);
    expect(await zone.upload(await diskFile('a', MiB))).toMatchObject([{ status: 'done' }]);
  });
}

test('it resumes after the browser is killed @heavy', async ({ site, launchOptions }) => {
  const [profile, path] = [tempDir(), await diskFile('a', 4 * MiB)];
  async function launch() {
    const context = await chromium.launchPersistentContext(profile, launchOptions);
    const zone = zoneOn(context.pages()[0], site);
    await zone.open(`${RESUMABLE} concurrency="1"`);
    await zone.pick(path);
    return { context, zone };
  }
  site.intercept = (_req, _res, next) => chunksTo(site).length !== 4 && next();
  const { context } = await launch();
  await until(() => chunksTo(site).length === 4);
  const { processInfo } = await (
    await context.browser().newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo');
  const closed = context.waitForEvent('close');
  for (const { id } of processInfo.reverse()) process.kill(id, 'SIGKILL');
  await closed;

  site.intercept = (_req, _res, next) => next();
  const again = await launch();
  await again.zone.settled();
  await again.context.close();
  expect(chunksTo(site)).toHaveLength(8 + 1);
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test('the page warns before it is left mid-upload', async ({ zone, site, page }) => {
  site.intercept = () => {};
  await zone.open(RESUMABLE);
  await zone.pick(await diskFile('a', MiB));
  await until(() => site.requests.length);
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.reload()]);
  expect(dialog.type()).toBe('beforeunload');
});

test('a chunk carries a CRC where the receiver takes one, and one that is damaged goes again', async ({
  zone,
  site,
}) => {
  const checks = [];
  site.intercept = (req, _res, next) => {
    if (!req.url.endsWith('/chunks')) return next();
    let seen = 0;
    // First in line, so that the receiver reads the changed byte.
    req
      .prependListener('data', (piece) => {
        if (!seen) checks.push(/"(crc32|md5)"/.exec(String(piece))?.[1]);
        const middle = 2 ** 18 - seen;
        if (checks.length === 2 && middle >= 0 && middle < piece.length) piece[middle] ^= 1;
        seen += piece.length;
      })
      .pause();
    next();
  };
  await zone.open('endpoint="/uploads" protocol="resumable" chunk-size="1MiB" concurrency="1"');
  const path = await diskFile('a', 2.5 * MiB);
  await zone.upload(path);
  expect(checks).toEqual(Array(4).fill('crc32'));
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test('hundreds of files hashed at once all get WebAssembly', async ({ zone, warnings }) => {
  await zone.open(RESUMABLE);
  await zone.run((uploader) =>
    uploader
      .add(Array.from({ length: 300 }, (_, index) => new File([`${index}`], `${index}`)))
      .then(() => {}),
  );
  expect((await zone.settled()).filter(({ status }) => status === 'done')).toHaveLength(300);
  expect(warnings).toEqual([]);
});

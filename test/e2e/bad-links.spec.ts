// Servers that go away, and links that crawl.

import { diskFile, KiB, md5Of, MiB } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { freePort, until } from '../support/servers.js';
import { answer } from '../support/site.js';
import { tusOn } from '../support/tus.js';

const files = (count) =>
  Promise.all(Array.from({ length: count }, (_, index) => diskFile(`f${index}`, 2000)));

/** Opens a zone with the default delays and a clock in the test's hands, and stores one file. */
async function afterFirstFile({ zone, page }, attributes = '') {
  await page.clock.install();
  await zone.open(`endpoint="/uploads" ${attributes}`);
  await zone.set({ retryDelay: undefined });
  const path = await diskFile('first', 9);
  await zone.upload(path);
  return path;
}

/** Runs the page's clock on until `check` passes. */
const runUntil = (page, check) => until(async () => (await page.clock.runFor(4000), check()));

const OUTAGES = {
  'refuses connections': (site) => {
    site.server.close().closeAllConnections();
    return () => site.server.listen(site.port, '127.0.0.1');
  },
  'is a 502 from its proxy': (site) => {
    const { intercept } = site;
    site.intercept = (req, res) => answer(req, res, 502);
    return () => (site.intercept = intercept);
  },
};

for (const [outage, attributes] of [
  ['refuses connections', ''],
  ['refuses connections', 'protocol="resumable"'],
  ['is a 502 from its proxy', 'chunk-size="1000"'],
]) {
  test(`the queue waits out two minutes in which the server ${outage} ${attributes}${attributes && ' @heavy'}`, async ({
    zone,
    site,
    page,
  }) => {
    const first = await afterFirstFile({ zone, page }, attributes);
    const paths = await files(20);
    await zone.element.hover();
    const end = OUTAGES[outage](site);
    const began = await page.evaluate(() => Date.now());
    await zone.pick(...paths);
    await runUntil(page, () => page.getByText('Waiting for the server').first().isVisible());
    let probes = 0;
    page.on('request', (request) => request.method() === 'POST' && probes++);
    await runUntil(page, () => page.evaluate((since) => Date.now() - since > 120_000, began));
    // One for each wait of 2, 4, 8, 16, 30… seconds, which jitter may halve, and those under way.
    expect(probes).toBeLessThanOrEqual(18);
    end();
    await runUntil(page, () => zone.run(({ busy }) => !busy));
    expect(await site.digests()).toEqual(await digestsOf(first, ...paths));
  });
}

test('a server that has never answered fails the queue soon, with a warning', async ({
  zone,
  page,
  warnings,
}) => {
  const endpoint = `http://127.0.0.1:${await freePort()}/up`;
  await zone.open(`endpoint="${endpoint}"`);
  let requests = 0;
  page.on('request', (request) => request.url() === endpoint && requests++);
  expect(await zone.upload(...(await files(20)))).toMatchObject(
    Array(20).fill({ error: { code: 'network' } }),
  );
  expect(requests).toBeLessThanOrEqual(3 * 6 + 17);
  expect(warnings).toEqual([expect.stringMatching(`${endpoint}.*CORS`)]);
});

for (const protocol of ['resumable', 'tus']) {
  test(`chunks shrink to suit 20 kB/s behind large buffers, over ${protocol} @heavy`, async ({
    zone,
    site,
    page,
  }) => {
    const tus = tusOn(site);
    await page.clock.install();
    const now = () => page.evaluate(() => Date.now());
    const onTheirWay = new Set();
    // The buffers take each body at once, and the page hears nothing until it has crawled through.
    site.intercept = async (req, res, next, { size }) => {
      const request = {
        due: (await now()) + size / 20,
        pass: protocol === 'tus' ? () => tus.handle(req, res) : next,
      };
      onTheirWay.add(request);
      res.on('close', () => onTheirWay.delete(request));
    };
    await zone.open(
      `endpoint="${protocol === 'tus' ? '/tus' : '/uploads'}" protocol="${protocol}" concurrency="1"`,
    );
    // The first chunk can't arrive in time.
    await zone.set({ replyTimeout: 20_000, idleTimeout: 20_000 });
    const path = await diskFile('a', 640 * KiB);
    await zone.pick(path);
    await until(async () => {
      const [request] = onTheirWay;
      if (request && request.due > (await now())) await page.clock.runFor(1000);
      else if (onTheirWay.delete(request)) request.pass();
      return zone.run(({ busy }) => !busy);
    });
    const [file] = await zone.files();
    expect(file).toMatchObject({ status: 'done' });
    site.intercept = (_req, _res, next) => next();
    const bytes =
      protocol === 'tus'
        ? tus.download(file.response)
        : (await fetch(site.origin + file.response.url)).body;
    expect(await md5Of(bytes)).toBe(await md5Of(path));
  });
}

test('a whole file whose buffers drain for longer than the idle timeout still finishes', async ({
  zone,
  site,
  page,
}) => {
  await page.clock.install();
  const stalled = [];
  site.intercept = (_req, _res, next) => stalled.push(next);
  await zone.open();
  await zone.run((uploader) => {
    const { addEventListener, send } = XMLHttpRequest.prototype;
    window.moved = 0;
    XMLHttpRequest.prototype.send = function (body) {
      addEventListener.call(this.upload, 'progress', () => window.moved++, { once: true });
      send.call(this, body);
    };
    uploader.setOptions({ retries: 1 });
  });
  const path = await diskFile('a', 40 * MiB);
  await zone.pick(path);
  const moved = (count) => until(() => page.evaluate((wanted) => window.moved === wanted, count));
  await moved(1);
  await runUntil(page, () => stalled.length === 2);
  await moved(2);
  await page.clock.runFor(150_000);
  stalled[1]();
  await zone.settled();
  site.intercept = (_req, _res, next) => next();
  expect(await site.digests()).toEqual(await digestsOf(path));
});

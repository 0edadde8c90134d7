// A file is stored once, for the user who picked it, and the app hears of it.

import { diskFile, MiB } from '../support/bytes.js';
import { digestsOf, expect, test, zoneOn } from '../support/fixtures.js';
import { until } from '../support/servers.js';
import { answer, loseReply, startSite } from '../support/site.js';
import { tusOn } from '../support/tus.js';

const MAY_HAVE = "The server didn't answer, but may have the file. Check before you retry.";

/** Takes each request whole, as a back end that knows no keys, and leaves the replies to the test. */
function holdReplies(site) {
  const held = [];
  site.intercept = (req, res) => req.resume().on('end', () => held.push(() => res.end('{"id":1}')));
  return held;
}

/** Resolves once the page has seen the whole of each file go out. */
const allOut = (zone) =>
  until(() => zone.run(({ totals }) => totals.size && totals.loaded === totals.size));

test('a server that takes 90 s to answer stores the file once', async ({ zone, site, page }) => {
  await page.clock.install();
  const held = holdReplies(site);
  await zone.open();
  await zone.pick(await diskFile('a', 3000));
  await allOut(zone);
  await page.clock.runFor(90_000);
  await until(() => held.length);
  held[0]();
  expect([await zone.settled(), site.requests.length]).toMatchObject([[{ status: 'done' }], 1]);
});

test('a reply that arrives as the machine wakes is taken', async ({ zone, site, page }) => {
  await page.clock.install();
  const held = holdReplies(site);
  await zone.open();
  await zone.pick(await diskFile('a', 3000));
  await allOut(zone);
  await page.clock.fastForward(8 * 3600_000);
  await until(() => held.length);
  held[0]();
  expect([await zone.settled(), site.requests.length]).toMatchObject([[{ status: 'done' }], 1]);
});

for (const [what, attributes, requests] of [
  ['a file', '', 2],
  ['a batch', 'batch-size="2"', 1],
  ['a last chunk', 'chunk-size="5000"', 2],
]) {
  for (const [silence, intercept] of Object.entries({
    silence: (req) => req.resume(),
    "a gateway's timeout": (req, res) => answer(req, res, 504),
  })) {
    test(`${what} isn't sent again after ${silence}, and its row says why`, async ({
      zone,
      site,
    }) => {
      site.intercept = intercept;
      await zone.open(`endpoint="/uploads" ${attributes}`);
      if (silence === 'silence') await zone.set({ replyTimeout: 200 });
      const files = await zone.upload(await diskFile('a', 3000), await diskFile('b', 3000));
      expect(files.map(({ error }) => error.message)).toEqual([MAY_HAVE, MAY_HAVE]);
      await expect.poll(() => site.requests.length).toBe(requests);
    });
  }
}

for (const attributes of ['chunk-size="1000"', 'protocol="resumable"']) {
  test(`a request that can do no harm is sent again after silence (${attributes})`, async ({
    zone,
    site,
  }) => {
    site.intercept = (req, res, next) =>
      site.requests.length > 1 ? next() : answer(req, res, 504);
    await zone.open(`endpoint="/uploads" ${attributes}`);
    const path = await diskFile('a', 3000);
    await zone.upload(path);
    expect(await site.digests()).toEqual(await digestsOf(path));
  });
}

test('so is a whole file, to a server that has shown that it honours keys', async ({
  zone,
  site,
}) => {
  site.intercept = (req, res, next) =>
    site.requests.length === 2 ? answer(req, res, 504) : next();
  await zone.open('endpoint="/uploads" concurrency="1"');
  const paths = [await diskFile('a', 3000), await diskFile('b', 3000)];
  await zone.upload(...paths);
  expect(await site.digests()).toEqual(await digestsOf(...paths));
});

for (const attributes of ['', 'batch-size="3"', 'chunk-size="5000"']) {
  test(`a lost multipart reply stores nothing twice ${attributes}`, async ({
    zone,
    site,
    page,
  }) => {
    site.intercept = (_req, res, next) =>
      site.requests.length === 1 ? loseReply(res, next) : next();
    await zone.open(`endpoint="/uploads" ${attributes}`);
    const paths = await Promise.all([...'abc'].map((name) => diskFile(name, 3000)));
    await zone.upload(...paths);
    expect(await site.digests()).toEqual(await digestsOf(...paths));
    expect((await zone.element.evaluate(({ value }) => value)).sort()).toEqual(
      site.stored.map(({ id }) => id).sort(),
    );
    // The same file, picked anew, is a new upload.
    await page.reload();
    await zone.upload(paths[0]);
    expect(site.stored).toHaveLength(4);
  });
}

test("the key is for the page's own origin, can be turned off, and yields to the app's", async ({
  zone,
  site,
}) => {
  const other = await startSite({ allowOrigins: [site.origin] });
  await zone.open();
  for (const [index, options] of [
    {},
    { headers: { 'idempotency-key': 'mine' } },
    { headers: undefined, endpoint: `${other.origin}/uploads` },
    { endpoint: '/uploads', idempotencyKey: false },
  ].entries()) {
    await zone.set(options);
    await zone.upload(await diskFile(`f${index}`, 9));
  }
  const keys = ({ requests }) => requests.map(({ headers }) => headers['idempotency-key']);
  expect(keys(site)).toEqual([expect.stringMatching(/^"[\da-f]{32}-\d+"$/), 'mine', undefined]);
  expect(other.requests.map(({ headers }) => headers['access-control-request-headers'])).toEqual([
    undefined,
    undefined,
  ]);
  expect([keys(other), other.stored.length]).toEqual([[undefined, undefined], 1]);
  await other.close();
});

test.describe('when another user signs in', () => {
  test.use({
    receiverOptions: { authorize: ({ headers }) => headers.cookie ?? `user=${headers['x-user']}` },
  });

  for (const attributes of ['protocol="resumable"', 'protocol="multipart"']) {
    test(`the paused queue stops, and goes on for its own user (${attributes})`, async ({
      zone,
      site,
      context,
    }) => {
      const signIn = (value) => context.addCookies([{ name: 'user', value, url: site.origin }]);
      const namesOf = async (user) => (await site.as(user).list()).map(({ name }) => name);
      await signIn('ann');
      site.intercept = (_req, _res, next) => site.requests.length !== 3 && next();
      await zone.open(`endpoint="/uploads" chunk-size="1MiB" concurrency="1" ${attributes}`);
      await zone.pick(await diskFile('begun', 3 * MiB), await diskFile('waiting', 9));
      await until(() => site.requests.length === 3);
      await zone.run((uploader) => uploader.pause());
      await signIn('bob');
      await zone.run((uploader) => uploader.resume());
      expect(await zone.settled()).toMatchObject(
        Array(2).fill({
          error: { message: expect.stringContaining('Another user has signed in') },
        }),
      );
      await zone.upload(await diskFile('picked by bob', 9));
      await signIn('ann');
      await zone.run((uploader) => uploader.retry());
      await zone.settled();
      expect([await namesOf('ann'), await namesOf('bob')]).toEqual([
        ['begun', 'waiting'],
        ['picked by bob'],
      ]);
    });
  }

  test('so does a file that was paused in its only request', async ({ zone, site, context }) => {
    const signIn = (value) => context.addCookies([{ name: 'user', value, url: site.origin }]);
    await signIn('ann');
    let begun = false;
    // The receiver gets the first request's headers, and never its body.
    site.intercept = (req, _res, next) => {
      if (!begun) req.pipe = () => (begun = true);
      next();
    };
    await zone.open();
    await zone.pick(await diskFile('a', 3000));
    await until(() => begun);
    await zone.run((uploader) => uploader.pause());
    await signIn('bob');
    await zone.run((uploader) => uploader.resume());
    expect([await zone.settled(), site.stored]).toMatchObject([[{ error: { status: 409 } }], []]);
  });

  test('files may still belong to different users by their headers', async ({ zone }) => {
    await zone.open('endpoint="/uploads" concurrency="1"');
    await zone.run((uploader) =>
      uploader.setOptions({ headers: ({ name }) => ({ 'x-user': name }) }),
    );
    expect(await zone.upload(await diskFile('ann', 9), await diskFile('bob', 9))).toMatchObject([
      { status: 'done' },
      { status: 'done' },
    ]);
  });

  test('an upload that has only expired starts afresh', async ({ zone, site }) => {
    const chunks = () => site.requests.filter(({ path }) => path.endsWith('/chunks'));
    site.intercept = (req, _res, next) =>
      (req.url.endsWith('/chunks') && chunks().length === 2) || next();
    await zone.open('endpoint="/uploads" protocol="resumable" concurrency="1"');
    await zone.pick(await diskFile('a', MiB));
    await until(() => chunks().length === 2);
    await zone.run((uploader) => uploader.pause());
    await site.client.call(site.requests[0].path, { method: 'DELETE' });
    await zone.run((uploader) => uploader.resume());
    expect([await zone.settled(), chunks().length]).toMatchObject([[{ status: 'done' }], 4]);
  });

  test('a tus upload that is now forbidden stops', async ({ zone, site }) => {
    const server = tusOn(site);
    site.intercept = (req, res) =>
      req.method === 'HEAD'
        ? answer(req, res, 403)
        : site.requests.length === 2 || server.handle(req, res);
    await zone.open('endpoint="/tus" protocol="tus"');
    await zone.pick(await diskFile('a', 3000));
    await until(() => site.requests.length === 2);
    await zone.run((uploader) => (uploader.pause(), uploader.resume()));
    expect(await zone.settled()).toMatchObject([
      { error: { status: 403, message: expect.stringContaining('Another user') } },
    ]);
  });
});

for (const [protocol, size] of [
  ['resumable', 3000],
  ['resumable', MiB],
  ['tus', 3000],
]) {
  test(`${size} bytes from two tabs with different fields reach the app twice over ${protocol}`, async ({
    zone,
    site,
    context,
  }) => {
    const tus = tusOn(site);
    const held = [];
    let holding = true;
    site.intercept = (req, res, next, { size }) => {
      const pass = protocol === 'tus' ? () => tus.handle(req, res) : next;
      return holding && size >= 3000 ? held.push(pass) : pass();
    };
    const tabs = [zone, zoneOn(await context.newPage(), site)];
    const path = await diskFile('a', size);
    for (const [album, tab] of tabs.entries()) {
      await tab.open(
        `endpoint="${protocol === 'tus' ? '/tus' : '/uploads'}" protocol="${protocol}" concurrency="1"`,
      );
      await tab.set({ fields: { album: String(album) } });
      await tab.pick(path);
      await until(() => held.length === album + 1);
    }
    holding = false;
    for (const pass of held) pass();
    const ids = (await Promise.all(tabs.map((tab) => tab.settled()))).map(
      ([{ response }]) => response.id,
    );
    const albumOf = (id) =>
      protocol === 'tus'
        ? tus.metadataOf(id).album
        : site.stored.find((file) => file.id === id).fields.album;
    expect(ids.map(albumOf)).toEqual(['0', '1']);
  });
}

test('a tus upload goes on after a reload, though its CSRF token has changed', async ({
  zone,
  site,
}) => {
  const server = tusOn(site);
  site.intercept = (req, res) => site.requests.length === 2 || server.handle(req, res);
  const path = await diskFile('a', 3000);
  for (const token of [1, 2]) {
    await zone.open('endpoint="/tus" protocol="tus"');
    await zone.set({ fields: { album: 'a', csrfmiddlewaretoken: token } });
    await zone.pick(path);
    await until(() => site.requests.length >= 2 * token);
  }
  await zone.settled();
  expect(site.requests.map(({ method }) => method)).toEqual(['POST', 'PATCH', 'HEAD', 'PATCH']);
});

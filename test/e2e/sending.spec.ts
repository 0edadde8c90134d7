import { appendFileSync, rmSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { diskFile, KiB, md5, MiB } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { until } from '../support/servers.js';
import { answer, startSite } from '../support/site.js';

const small = (name = 'a.txt') => diskFile(name, 3000);
const formIn = async (req) => new Response(await buffer(req), { headers: req.headers }).formData();
/** Answers the first requests like this, and passes the rest to the receiver. */
const script = (site, ...replies) =>
  (site.intercept = (req, res, next) =>
    replies.length ? answer(req, res, ...replies.shift()) : next());

test('the three hooks skip a file, skip a chunk and add a field', async ({ zone, site }) => {
  const received = [];
  site.intercept = async (req, res) => {
    const form = await formIn(req);
    const file = form.get('file');
    received.push({
      url: req.url,
      keys: [...form.keys()].join(),
      ...Object.fromEntries(form),
      file: file && (await file.text()),
    });
    res.end(file ? '{}' : '{"merged":true}');
  };
  await zone.open('endpoint="/chunks" chunk-size="4"');
  await zone.run((uploader) => {
    uploader.hook(
      'before-send-file',
      async ({ file, skip }) => file.name === 'known.txt' && skip({ had: true }),
    );
    uploader.hook('before-send', async ({ chunk, request, skip }) => {
      if (chunk.index === 1) return skip();
      request.url += `?n=${chunk.index}`;
      request.fields.token = `t${chunk.index}`;
    });
    uploader.hook(
      'after-send-file',
      async ({ file, send }) =>
        (await send({ url: '/merge', body: new URLSearchParams({ name: file.name }) })).body,
    );
  });
  const files = await zone.upload(
    await diskFile('known.txt', 'x'),
    await diskFile('new.txt', 'aaaabbbbcc'),
  );
  expect(files.map(({ response }) => response)).toEqual([{ had: true }, { merged: true }]);
  const keys = 'id,name,type,lastModifiedDate,size,chunks,chunk,token,file';
  expect(received).toMatchObject([
    {
      url: '/chunks?n=0',
      keys,
      name: 'new.txt',
      size: '10',
      chunks: '3',
      chunk: '0',
      token: 't0',
      file: 'aaaa',
    },
    { url: '/chunks?n=2', chunk: '2', token: 't2', file: 'cc' },
    { url: '/merge', name: 'new.txt' },
  ]);
});

test('PUT with credentials, async headers and a JSON part reaches another origin', async ({
  zone,
  site,
  context,
}) => {
  const other = await startSite({ allowOrigins: [site.origin] });
  await context.addCookies([{ name: 'session', value: 's', url: other.origin }]);
  await zone.open(`endpoint="${other.origin}/uploads" method="put" with-credentials`);
  await zone.run((uploader) =>
    uploader.setOptions({
      headers: async ({ size }) => ({ 'x-size': String(size) }),
      fields: async ({ name }) => ({ n: 1, info: { name } }),
    }),
  );
  expect(await zone.upload(await small())).toMatchObject([
    { response: { name: 'a.txt', size: 3000 } },
  ]);
  const [preflight, upload] = other.requests;
  expect(preflight.headers['access-control-request-headers']).toBe('x-size');
  expect(upload).toMatchObject({
    method: 'PUT',
    headers: { cookie: 'session=s', 'x-size': '3000' },
  });
  expect(other.stored[0].fields).toEqual({ n: '1', info: { name: 'a.txt' } });
  await other.close();
});

test('a redirect to a login page is a failure, and the app can judge a 200', async ({
  zone,
  site,
}) => {
  site.pages['/login'] = '<h1>Sign in</h1>';
  script(site, [302, '', { location: '/login' }], [200, { code: 1, why: 'Quota used up.' }]);
  await zone.open();
  expect(await zone.upload(await small())).toMatchObject([
    { status: 'error', error: { code: 'redirected' } },
  ]);
  await zone.run(
    (uploader) => (
      uploader.setOptions({ isSuccess: ({ body }) => !body.code || body.why }),
      uploader.retry()
    ),
  );
  expect(await zone.settled()).toMatchObject([
    { error: { code: 'refused', message: 'Quota used up.', status: 200 } },
  ]);
});

test('a 4xx gives a short plain message with status and body, and no retry', async ({
  zone,
  site,
}) => {
  const page = '<html><h1>Not Found</h1></html>';
  script(site, [404, page], [409, { error: { message: 'Name taken.' } }], [403], [413]);
  await zone.open('endpoint="/uploads" concurrency="1"');
  const files = await zone.upload(...(await Promise.all([...'abcd'].map(small))));
  expect(files.map(({ error }) => error)).toEqual([
    { code: 'http', status: 404, body: page, message: 'The server answered with error 404.' },
    {
      code: 'http',
      status: 409,
      body: { error: { message: 'Name taken.' } },
      message: 'Name taken.',
    },
    { code: 'http', status: 403, body: '', message: 'The server answered with error 403.' },
    { code: 'http', status: 413, body: '', message: 'The file is too large for the server.' },
  ]);
  expect(site.requests).toHaveLength(4);
});

test('Retry-After is obeyed, in seconds or as a date', async ({ zone, site, page }) => {
  await page.clock.install({ time: 0 });
  script(
    site,
    [429, '', { 'retry-after': '600' }],
    [503, '', { 'retry-after': new Date(3600_000).toUTCString() }],
  );
  await zone.open();
  await zone.pick(await small());
  for (const [count, nearly] of [
    [1, 500_000],
    [2, 2800_000],
  ]) {
    await until(
      async () => site.requests.length === count && (await zone.files())[0].waiting === 'retry',
    );
    await page.clock.fastForward(nearly);
    expect([(await zone.files())[0].waiting, site.requests.length]).toEqual(['retry', count]);
    await page.clock.fastForward(200_000);
  }
  expect(await zone.settled()).toMatchObject([{ status: 'done' }]);
});

test('a token is refreshed after a 401 between chunks', async ({ zone, site }) => {
  site.intercept = (req, res, next) =>
    site.requests.length > 1 && req.headers.authorization === 'old'
      ? answer(req, res, 401)
      : next();
  await zone.open('endpoint="/uploads" chunk-size="1000" concurrency="1"');
  await zone.run((uploader) => {
    let authorization = 'old';
    const refresh = async () => ((authorization = 'new'), true);
    uploader.setOptions({
      headers: () => ({ authorization }),
      shouldRetry: ({ status }) => (status === 401 ? refresh() : undefined),
    });
  });
  expect(await zone.upload(await small())).toMatchObject([{ status: 'done' }]);
  expect(site.requests.map(({ headers }) => headers.authorization)).toEqual([
    'old',
    'old',
    'new',
    'new',
  ]);
});

for (const setting of ['', 'batch-size=9', 'protocol=resumable']) {
  test(`a file changed or deleted after the pick has its own error (${setting || 'plain'})`, async ({
    zone,
    site,
  }) => {
    await zone.open(`endpoint="/uploads" ${setting} manual`);
    await zone.set({ retryDelay: 1e6 });
    const paths = [
      await small('changed'),
      await small('deleted'),
      await diskFile('large', 2 * MiB),
    ];
    await zone.pick(...paths);
    await expect.poll(async () => (await zone.files()).length).toBe(3);
    for (const path of [paths[0], paths[2]]) appendFileSync(path, 'more');
    rmSync(paths[1]);
    for (const { error } of await zone.settled())
      expect(error).toMatchObject({
        code: 'file-unreadable',
        message: expect.stringContaining('Pick it again'),
      });
    expect(site.stored).toEqual([]);
    // With no deleted file beside it, which would fail a shared request in any case.
    await zone.run((uploader) => uploader.remove());
    const [edited, kept] = [await small('edited'), await small('kept')];
    await zone.pick(edited, kept);
    await expect.poll(async () => (await zone.files()).length).toBe(2);
    appendFileSync(edited, 'more');
    expect(await zone.settled()).toMatchObject([
      { error: { code: 'file-unreadable' } },
      { status: 'done' },
    ]);
  });
}

test('a silent server is given up on, and the queue moves on', async ({ zone, site }) => {
  site.intercept = (req, _res, next) => req.url.endsWith('silent') || next();
  await zone.open('endpoint="/uploads" concurrency="1"');
  await zone.run((uploader) => {
    uploader.setOptions({ idleTimeout: 200, retries: 1 });
    uploader.hook('before-send', ({ request, file }) => (request.url += `?${file.name}`));
    uploader.on('error', () => uploader.setOptions({ idleTimeout: undefined }));
  });
  expect(await zone.upload(await small('silent'), await small())).toMatchObject([
    { error: { code: 'timeout' } },
    { status: 'done' },
  ]);
  // The silent one's body was out, so it wasn't sent again.
  expect(site.requests).toHaveLength(2);
});

test('an upload that keeps moving for over ten minutes finishes in one request', async ({
  zone,
  site,
  page,
  context,
}) => {
  await page.clock.install();
  await zone.open();
  const network = await context.newCDPSession(page);
  await network.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 300 * KiB,
  });
  await page.exposeFunction('leap', () => page.clock.fastForward(50_000));
  await zone.run((uploader) => {
    // One leap at a time, each short of the idle timer's minute.
    let leaping = false;
    uploader.on('progress', async ({ file }) => {
      if (leaping || file.progress > 0.9) return;
      leaping = true;
      await window.leap();
      leaping = false;
    });
  });
  const began = await page.evaluate(() => Date.now());
  expect(await zone.upload(await diskFile('a', 1.5 * MiB))).toMatchObject([{ status: 'done' }]);
  expect((await page.evaluate(() => Date.now())) - began).toBeGreaterThan(600_000);
  expect(site.requests).toHaveLength(1);
});

test('offline, it waits without using up retries, and goes on by itself', async ({
  zone,
  site,
  context,
  page,
}) => {
  await zone.open('endpoint="/uploads" protocol="resumable" manual');
  await zone.set({ retries: 0 });
  const path = await diskFile('a', 2 * MiB);
  await zone.pick(path);
  await page.getByRole('listitem').waitFor();
  await context.setOffline(true);
  await page.getByRole('button', { name: 'Upload', exact: true }).click();
  await expect(page.getByText('Waiting for a connection')).toBeVisible();
  await context.setOffline(false);
  await expect(page.getByRole('listitem')).toContainText('Uploaded');
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test('when a chunk fails once, progress never falls, and done waits for the server', async ({
  zone,
  site,
  page,
}) => {
  let finish;
  site.intercept = (req, res, next) => {
    if (site.requests.length === 2) return answer(req, res, 500);
    if (site.requests.length < 5) return next();
    finish = next;
  };
  await zone.open('endpoint="/uploads" chunk-size="1000"');
  await zone.run((uploader) => {
    window.seen = [];
    uploader.on('progress', ({ file: { progress, timeLeft = 0 } }) =>
      window.seen.push(Number.isFinite(timeLeft) && progress),
    );
  });
  await zone.pick(await diskFile('a', 4000));
  await expect(page.getByText('Finishing…')).toBeVisible();
  await until(() => finish);
  finish();
  await zone.settled();
  const seen = await page.evaluate(() => window.seen);
  expect([seen, seen.indexOf(1), seen.includes(false)]).toEqual([
    seen.toSorted((a, b) => a - b),
    seen.length - 1,
    false,
  ]);
});

test('after a pause with three chunks in flight, each is sent again', async ({ zone, site }) => {
  site.intercept = (_req, _res, next) => site.requests.length > 3 && next();
  await zone.open('endpoint="/uploads" chunk-size="1000" parallel-chunks');
  const path = await diskFile('a', 5000);
  await zone.pick(path);
  await until(() => site.requests.length === 3);
  await zone.run((uploader) => (uploader.pause(), uploader.resume()));
  await zone.settled();
  expect(site.requests).toHaveLength(8);
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test('with chunks answered out of order, success has the finished file’s reply', async ({
  zone,
  site,
}) => {
  const held = [];
  site.intercept = (_req, _res, next) => {
    if (site.requests.length > 3) return next();
    if (held.unshift(next) === 3) held.forEach((release) => release());
  };
  await zone.open('endpoint="/uploads" chunk-size="2" parallel-chunks');
  expect(await zone.upload(await diskFile('a', 'aabbccd'))).toMatchObject([
    { response: { md5: md5('aabbccd') } },
  ]);
});

test('chunks that the receiver has lost are a failure, and a retry sends them all', async ({
  zone,
  site,
}) => {
  script(site, [200]);
  await zone.open('endpoint="/uploads" chunk-size="1000"');
  const path = await small();
  expect(await zone.upload(path)).toMatchObject([{ error: { code: 'integrity' } }]);
  await zone.run((uploader) => uploader.retry());
  await zone.settled();
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test('600 chunks never make more requests at once than the concurrency @heavy', async ({
  zone,
  site,
}) => {
  let [open, most] = [0, 0];
  site.intercept = (_req, res, next) => {
    most = Math.max(most, ++open);
    const { end } = res;
    res.end = (...rest) => (open--, end.apply(res, rest));
    next();
  };
  await zone.open('endpoint="/uploads" chunk-size="100" concurrency="4"');
  const paths = [await diskFile('a', 40_000), await diskFile('b', 20_000)];
  await zone.upload(...paths);
  expect([site.requests.length, most]).toEqual([600, 4]);
  expect(await site.digests()).toEqual(await digestsOf(...paths));
});

test.describe('past the receiver’s limit', () => {
  test.use({ receiverOptions: { limits: { maxFileSize: 2 * MiB } } });

  for (const protocol of ['multipart', 'resumable']) {
    test(`the browser shows a readable 413 over ${protocol}`, async ({ zone, site }) => {
      await zone.open(`endpoint="/uploads" protocol="${protocol}"`);
      const exact = await diskFile('exact', 2 * MiB);
      const [, ...over] = await zone.upload(
        exact,
        await diskFile('over', 2 * MiB + 1),
        await diskFile('far over', 100 * MiB),
      );
      for (const { error } of over)
        expect(error).toMatchObject({
          status: 413,
          message: "The file is over the server's limit of 2,097,152 bytes.",
        });
      expect(await site.digests()).toEqual(await digestsOf(exact));
    });
  }
});

test('a request that goes silent before any of it is out is sent again', async ({
  zone,
  site,
  page,
}) => {
  await zone.open();
  await page.route('**/uploads', () => {}, { times: 1 });
  await zone.set({ idleTimeout: 500, replyTimeout: 0 });
  const path = await small();
  await zone.upload(path);
  expect(await site.digests()).toEqual(await digestsOf(path));
});

import { json } from 'node:stream/consumers';
import { bytes, diskFile, md5, md5Of, MiB } from '../../support/bytes.js';
import { expect, test } from '../../support/fixtures.js';
import { until } from '../../support/servers.js';
import { answer, loseReply } from '../../support/site.js';
import { transportSuite } from '../../support/transport-suite.js';
import { asAdmin, behindSite, ceph, direct, S3, signerFor, stored, useCeph } from './bucket.js';

useCeph();

transportSuite('s3', (site) => ({
  endpoint: '/s3',
  handle: behindSite(site),
  download: async ({ url }) => (await fetch(site.origin + url)).body,
  expire: ({ path, url }) =>
    asAdmin(`${path.slice(1)}?${/uploadId=[^&]+/.exec(url)[0]}`, { method: 'DELETE' }),
}));

test('two signers serve one upload in turn, and the bytes and secrets take their own ways', async ({
  zone,
  site,
  page,
}) => {
  const heard = [];
  const signers = [0, 1].map(() =>
    signerFor(direct('bucket'), {
      prefix: 'up/',
      onStored: (file, { fields }) => heard.push([file.name, fields]),
    }),
  );
  site.intercept = (req, res) => signers[site.requests.length % 2](req, res);
  const puts = [];
  page.on('request', (request) => request.method() === 'PUT' && puts.push(request));
  await zone.open(S3);
  await zone.set({ headers: { authorization: 'Bearer app' }, fields: { album: '7' } });
  const path = await diskFile('报告.html', 11 * MiB);
  const [{ response }] = await zone.upload(path);
  expect(await stored('bucket', response)).toBe(await md5Of(path));
  expect([heard, puts.length, site.requests.every(({ size }) => size < 2000)]).toEqual([
    [['报告.html', { album: '7' }]],
    3,
    true,
  ]);
  for (const put of puts) {
    expect(put.headers()).toHaveProperty('content-md5');
    expect(JSON.stringify([put.url(), put.headers()])).not.toMatch(
      new RegExp(`Bearer|${ceph.credentials.secretAccessKey}`),
    );
  }
  expect(
    (await asAdmin(`bucket/${response.key}`, { method: 'HEAD' })).headers.get(
      'content-disposition',
    ),
  ).toMatch(/^attachment/);
});

test('a bucket that hides ETag gets a message that says so', async ({ zone, site }) => {
  site.intercept = signerFor(direct('secretive'));
  await zone.open(S3);
  const [{ error }] = await zone.upload(await diskFile('a', 6 * MiB));
  expect(error).toMatchObject({
    code: 'etag-hidden',
    message: expect.stringContaining('ExposeHeaders'),
  });
});

test('an expired signature is replaced', async ({ zone, site }) => {
  const [brief, usual] = [behindSite(site, { expiresIn: 1 }), behindSite(site)];
  const puts = () => site.requests.filter(({ method }) => method === 'PUT');
  site.intercept = async (req, res, _next, request) => {
    if (request === puts()[0]) await until(() => Date.now() > request.at + 2100);
    (puts().length ? usual : brief)(req, res);
  };
  await zone.open(S3);
  const path = await diskFile('a', 1000);
  expect([await stored('bucket', (await zone.upload(path))[0].response), puts().length]).toEqual([
    await md5Of(path),
    2,
  ]);
});

test('an error inside a 200 is a failure, and a completion can be repeated', async ({
  zone,
  site,
}) => {
  const handle = behindSite(site);
  let [failing, lost] = [true, false];
  site.intercept = (req, res) => {
    if (failing && req.method === 'POST' && req.url.includes('uploadId'))
      return answer(req, res, 200, '<Error><Code>InternalError</Code></Error>');
    if (!failing && !lost && (lost = req.url === '/s3/complete'))
      return loseReply(res, () => handle(req, res));
    handle(req, res);
  };
  // Without `retries`, the signer's 503 is waited out as an outage.
  await zone.open(S3);
  await zone.set({ retries: 3 });
  const path = await diskFile('a', 6 * MiB);
  expect(await zone.upload(path)).toMatchObject([
    { error: { message: 'The storage service answered InternalError.' } },
  ]);
  failing = false;
  await zone.run((uploader) => uploader.retry());
  expect(await stored('bucket', (await zone.settled())[0].response)).toBe(await md5Of(path));
  expect(site.requests.filter(({ method }) => method === 'PUT')).toHaveLength(2);
});

test('a resume reads every page of the list of parts', async ({ zone, site, page }) => {
  const handle = behindSite(site);
  const count = (ending) =>
    site.requests.filter(({ method, path }) => method === ending || path.endsWith(ending)).length;
  site.intercept = async (req, res) => {
    if (req.url === '/s3/parts') req.body = { ...(await json(req)), limit: 1 };
    if (req.method !== 'PUT' || count('PUT') !== 4) handle(req, res);
  };
  await zone.open(`${S3} concurrency="1"`);
  const path = await diskFile('a', 16 * MiB);
  await zone.pick(path);
  await until(() => count('PUT') === 4);
  await page.reload();
  expect(await stored('bucket', (await zone.upload(path))[0].response)).toBe(await md5Of(path));
  expect([count('PUT'), count('parts')]).toEqual([5, 3]);
});

test('a ticket holds its owner to one key, size and digest', async ({ site }) => {
  site.intercept = signerFor(direct('bucket'), {
    authorize: (req) => req.headers['x-user'],
    maxFileSize: 200e9,
  });
  const ask = async (user, path, body) =>
    (
      await fetch(`${site.origin}/s3/${path}`, {
        method: 'POST',
        headers: { 'x-user': user },
        body: JSON.stringify(body),
      })
    ).json();
  expect((await ask('ann', 'create', { name: 'a', size: 201e9 })).error.code).toBe(
    'file-too-large',
  );
  expect((await ask('ann', 'create', { name: 'a', size: 200e9, partSize: 1 })).partSize).toBe(20e6);
  const { ticket } = await ask('ann', 'create', { name: '../a', size: 10 });
  const sign = (user, data, given = ticket) =>
    ask(user, 'sign', { ticket: given, number: 1, md5: md5(data) });
  expect((await sign('bob', bytes(10))).error.code).toBe('no-such-upload');
  expect((await sign('ann', bytes(10), `x${ticket}`)).error.code).toBe('no-such-upload');
  const put = async (signed, body) =>
    (await fetch(signed.url, { method: 'PUT', headers: signed.headers, body })).status;
  expect(await put(await sign('ann', bytes(11)), bytes(11))).toBe(403);
  expect(await put(await sign('ann', bytes(10)), bytes(10, 'other'))).toBe(400);
  expect(await put(await sign('ann', bytes(10)), bytes(10))).toBe(200);
  const { url } = await ask('ann', 'complete', { ticket, name: 'a' });
  const download = async (user) =>
    (await fetch(site.origin + url, { headers: { 'x-user': user } })).status;
  expect([await download('ann'), await download('bob')]).toEqual([200, 404]);
});

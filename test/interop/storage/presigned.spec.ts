import { createHmac, randomUUID } from 'node:crypto';
import { buffer, json } from 'node:stream/consumers';
import { diskFile, md5, md5Of, MiB } from '../../support/bytes.js';
import { expect, test } from '../../support/fixtures.js';
import { until } from '../../support/servers.js';
import { answer, forward, loseReply } from '../../support/site.js';
import { transportSuite } from '../../support/transport-suite.js';
import { startAzurite } from './azurite.js';
import { admin, asAdmin, ceph, direct, stored, useCeph } from './bucket.js';

useCeph();

const PRESIGNED = 'endpoint="/sign" protocol="presigned"';
const formOf = (attributes) => `<form><upload-zone name="f" ${attributes}></upload-zone></form>`;
const valueOf = (zone) => zone.element.evaluate(({ value }) => value);
const signings = (site) => site.requests.filter(({ path }) => path === '/sign').length;

async function signedPut(bucketUrl, { type = '' } = {}, { seconds = 600, datetime } = {}) {
  const id = randomUUID();
  const headers = {
    'content-type': type || 'application/octet-stream',
    host: new URL(bucketUrl).host,
  };
  const aws = { signQuery: true, allHeaders: true, datetime };
  const { url } = await admin().sign(`${bucketUrl}/${id}?X-Amz-Expires=${seconds}`, {
    method: 'PUT',
    headers,
    aws,
  });
  return { url, method: 'PUT', headers, id };
}

function postPolicy(url, { most = 1e9, lifeMs = 600_000 } = {}) {
  const date = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
  const scope = [date.slice(0, 8), 'us-east-1', 's3', 'aws4_request'];
  const fields = {
    key: randomUUID(),
    'x-amz-algorithm': 'AWS4-HMAC-SHA256',
    'x-amz-credential': [ceph.credentials.accessKeyId, ...scope].join('/'),
    'x-amz-date': date,
  };
  const conditions = [
    { bucket: 'bucket' },
    ['content-length-range', 0, most],
    ...Object.entries(fields).map(([name, value]) => ({ [name]: value })),
  ];
  const expiration = new Date(Date.now() + lifeMs).toISOString();
  const policy = btoa(JSON.stringify({ expiration, conditions }));
  const signature = [...scope, policy].reduce(
    (key, text) => createHmac('sha256', key).update(text).digest(),
    `AWS4${ceph.credentials.secretAccessKey}`,
  );
  const signed = { ...fields, policy, 'x-amz-signature': signature.toString('hex') };
  return { url, method: 'POST', fields: signed, id: fields.key };
}

/** An app's one route. Other requests go to Ceph. */
const route = (sign) => async (req, res) =>
  req.url === '/sign'
    ? res.end(JSON.stringify(await sign(await json(req), req)))
    : forward(req, res, ceph.port);

for (const [method, sign] of Object.entries({ PUT: signedPut, POST: (url) => postPolicy(url) })) {
  test.describe(method, () => {
    transportSuite('presigned', (site) => {
      const handle = route((file) => sign(`${site.origin}/bucket`, file));
      return {
        endpoint: '/sign',
        handle,
        download: async ({ id }) => (await asAdmin(`bucket/${id}`)).body,
      };
    });

    test("goes to another origin without the app's headers, cookies or fields", async ({
      zone,
      site,
      page,
      warnings,
    }) => {
      const heard = [];
      site.intercept = route((file, { headers }) => {
        heard.push(file, headers.authorization);
        return sign(direct('bucket'), file);
      });
      await page.context().addCookies([{ name: 'XSRF-TOKEN', value: 'secret', url: site.origin }]);
      await zone.open(formOf(`${PRESIGNED} with-credentials csrf`));
      await zone.set({ headers: { authorization: 'Bearer secret' }, fields: { album: '7' } });
      const sending = page.waitForRequest((request) => request.url().startsWith(direct('')));
      const path = await diskFile('报告 1.txt', MiB);
      const [{ response }] = await zone.upload(path);
      expect(await stored('bucket', { key: response.id })).toBe(await md5Of(path));
      expect(heard).toEqual([
        { name: '报告 1.txt', size: MiB, type: 'text/plain', fields: { album: '7' } },
        'Bearer secret',
      ]);
      expect(JSON.stringify(await (await sending).allHeaders())).not.toContain('secret');
      expect([await valueOf(zone), response.url, warnings]).toEqual([
        [response.id],
        direct(`bucket/${response.id}`),
        [],
      ]);
    });
  });
}

const anHourAgo = () => new Date(Date.now() - 3600_000).toISOString().replace(/[-:]|\.\d+/g, '');

for (const [name, expired, fresh] of [
  ['URL', (url) => signedPut(url, {}, { datetime: anHourAgo() }), signedPut],
  ['policy', (url) => postPolicy(url, { lifeMs: -60_000 }), postPolicy],
]) {
  test(`an expired ${name} is signed again`, async ({ zone, site }) => {
    site.intercept = route(() => (signings(site) === 1 ? expired : fresh)(direct('bucket')));
    await zone.open(PRESIGNED);
    const path = await diskFile('a', 5000);
    const [{ response }] = await zone.upload(path);
    expect([await stored('bucket', { key: response.id }), signings(site)]).toEqual([
      await md5Of(path),
      2,
    ]);
  });
}

test('a lost reply uses the same URL again, unless that has expired meanwhile', async ({
  zone,
  site,
}) => {
  const puts = () => site.requests.filter(({ method }) => method === 'PUT');
  const handle = route(() =>
    signedPut(`${site.origin}/bucket`, {}, { seconds: signings(site) === 1 ? 1 : 600 }),
  );
  site.intercept = async (req, res, _next, request) => {
    const nth = puts().indexOf(request);
    if (nth === 0) await until(() => Date.now() > request.at + 1100);
    if (nth === 0 || nth === 1) loseReply(res, () => handle(req, res));
    else handle(req, res);
  };
  await zone.open(PRESIGNED);
  const [{ response }] = await zone.upload(await diskFile('a', 5000));
  const paths = puts().map(({ path }) => path === `/bucket/${response.id}`);
  expect([paths, signings(site)]).toEqual([[false, true, true], 2]);
});

test("the service's error is shown in words", async ({ zone, site }) => {
  site.intercept = route(() => postPolicy(direct('bucket'), { most: 10 }));
  await zone.open(PRESIGNED);
  await zone.upload(await diskFile('a', 5000));
  await expect(zone.element.getByRole('listitem')).toContainText('Entity too large.');

  const denial =
    '<?xml version="1.0"?><Error><Code>AccessDenied</Code><Message>Not &quot;here&#x22; &lt;b&gt;</Message></Error>';
  const handle = route(() => ({ url: '/denied', method: 'PUT' }));
  site.intercept = (req, res) =>
    req.method === 'PUT' ? answer(req, res, 403, denial) : handle(req, res);
  await zone.open(PRESIGNED);
  expect(await zone.upload(await diskFile('a', 5000))).toMatchObject([
    { error: { status: 403, body: denial } },
  ]);
  await expect(zone.element.getByRole('listitem')).toContainText('Not "here" <b>');
  expect(site.requests.filter(({ method }) => method === 'PUT')).toHaveLength(2);
});

test('a route that gives no URL is named, and chunk-size is warned of', async ({
  zone,
  site,
  warnings,
}) => {
  site.intercept = route(() => ({ uploadUrl: '/x' }));
  await zone.open(`${PRESIGNED} chunk-size="1MB"`);
  expect(await zone.upload(await diskFile('a', 10))).toMatchObject([
    { error: { code: 'bad-reply', message: expect.stringContaining('{ url, method }') } },
  ]);
  expect(warnings).toEqual([expect.stringContaining('chunk-size is ignored')]);
});

test('sign serves a back end that takes a bare PUT, and its own request is retried', async ({
  zone,
  site,
}) => {
  const heard = [];
  site.intercept = async (req, res) => {
    if (req.url === '/token')
      return site.requests.length === 1 ? loseReply(res, () => res.end()) : res.end('t');
    heard.push(
      req.url,
      req.headers['x-token'],
      req.headers['content-type'],
      md5(await buffer(req)),
    );
    res.end('{"id":42}');
  };
  await zone.open(formOf('protocol="presigned"'));
  await zone.element.evaluate((host) => {
    host.sign = async ({ name }) => ({
      url: `/files/${encodeURIComponent(name)}`,
      method: 'PUT',
      headers: { 'x-token': await (await fetch('/token')).text() },
    });
  });
  const path = await diskFile('a b.txt', 5000);
  await zone.pick(path);
  await expect.poll(() => valueOf(zone)).toEqual(['42']);
  expect(heard).toEqual(['/files/a%20b.txt', 't', 'text/plain', await md5Of(path)]);
});

for (const [name, signed, reply, value] of [
  ["a framework's word for its status", { url: '/files/a.txt' }, 'Created', '/files/a.txt'],
  ['a bare id', { url: '/files/a.txt' }, '17\n', '17'],
  ['a key with a placeholder', { url: '/b', fields: { key: 'u/${filename}' } }, '', '/b/u/a.txt'],
]) {
  test(`with no id from the route, the form's value after ${name}`, async ({ zone, site }) => {
    site.intercept = (req, res) => answer(req, res, 200, req.url === '/sign' ? signed : reply);
    await zone.open(formOf(PRESIGNED));
    await zone.upload(await diskFile('a.txt', 10));
    expect(await valueOf(zone)).toEqual([value]);
  });
}

test.describe('Azurite', () => {
  let azurite;
  test.beforeAll(async () => void (azurite = await startAzurite()));
  test.afterAll(() => azurite?.stop());
  const headers = { 'x-ms-blob-type': 'BlockBlob' };

  test('takes a SAS URL, and another when that has expired', async ({ zone, site }) => {
    site.intercept = route(() => {
      const url = azurite.sasUrl('files/a.bin', signings(site) === 1 ? -60_000 : 60_000);
      return { url, method: 'PUT', headers };
    });
    await zone.open(formOf(PRESIGNED));
    const path = await diskFile('a.bin', 3 * MiB);
    expect(await zone.upload(path)).toMatchObject([{ status: 'done' }]);
    const url = azurite.sasUrl('files/a.bin');
    expect(await md5Of((await fetch(url)).body)).toBe(await md5Of(path));
    expect([await valueOf(zone), signings(site)]).toEqual([[url.split('?')[0]], 2]);
  });

  test("its error is shown without the request's id", async ({ zone, site }) => {
    site.intercept = route(() => ({ url: azurite.sasUrl('absent/a'), method: 'PUT', headers }));
    await zone.open(PRESIGNED);
    expect(await zone.upload(await diskFile('a', 10))).toMatchObject([
      { error: { message: 'The specified container does not exist.' } },
    ]);
  });
});

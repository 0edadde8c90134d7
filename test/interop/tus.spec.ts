// @tus/server does the work. For other services, the site in front of it enforces their documents.

import { buffer } from 'node:stream/consumers';
import { diskFile, KiB, md5Of, MiB } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { buildRelease } from '../support/release.js';
import { until } from '../support/servers.js';
import { answer, loseReply, startSite } from '../support/site.js';
import { tusOn } from '../support/tus.js';

const TUS = 'endpoint="/tus" protocol="tus"';
const VERSION = { 'tus-resumable': '1.0.0' };
const fromPage = (site, method) =>
  site.requests.filter((one) => one.method === method && /Chrome/.test(one.headers['user-agent']));
const lengths = (site) => fromPage(site, 'PATCH').map(({ size }) => size / MiB);

function serve(site, options?) {
  const server = tusOn(site, options);
  site.intercept = server.handle;
  return server;
}

async function expectStored(server, [file], path) {
  expect(file).toMatchObject({ status: 'done' });
  const id = file.response.url.split('/').pop();
  expect(await md5Of(server.download({ id }))).toBe(await md5Of(path));
  return file.response;
}

for (const [name, thrown, error] of [
  ['an error', new Error('Down'), { status: 500 }],
  [
    'a 422',
    { status_code: 422, body: 'It has a virus.' },
    { status: 422, message: 'It has a virus.' },
  ],
  ['a 409', { status_code: 409, body: 'It exists.' }, { status: 409, message: 'It exists.' }],
  [
    'a 404',
    { status_code: 404, body: 'No such album.' },
    { status: 404, message: 'No such album.' },
  ],
  [
    'a 504',
    { status_code: 504, body: '' },
    { message: expect.stringContaining('may have the file') },
  ],
]) {
  test(`${name} from onUploadFinish fails the file, after Retry and a reload too`, async ({
    zone,
    site,
  }) => {
    let [calls, failing] = [0, true];
    const server = serve(site, {
      onUploadFinish: async () => (calls++, failing ? Promise.reject(thrown) : {}),
    });
    const path = await diskFile('a', 1.5 * MiB);
    await zone.open(`${TUS} chunk-size="1MiB"`);
    expect(await zone.upload(path)).toMatchObject([{ status: 'error', error }]);
    await zone.run((uploader) => uploader.retry());
    expect(await zone.settled()).toMatchObject([{ status: 'error', error }]);
    await zone.open(TUS);
    expect(await zone.upload(path)).toMatchObject([{ status: 'error', error }]);
    failing = false;
    await zone.run((uploader) => uploader.retry());
    await expectStored(server, await zone.settled(), path);
    expect(calls).toBe(4);
  });
}

test('isSuccess can refuse the last reply, and Retry does not overrule it', async ({
  zone,
  site,
}) => {
  serve(site, {
    onUploadFinish: async () => ({ status_code: 200, body: '{"error":"Too dark."}' }),
  });
  await zone.open(TUS);
  await zone.run((uploader) => uploader.setOptions({ isSuccess: ({ body }) => body.error }));
  await zone.upload(await diskFile('a', 10));
  await zone.run((uploader) => uploader.retry());
  expect(await zone.settled()).toMatchObject([{ error: { message: 'Too dark.' } }]);
});

test('last bytes that never reached the server, or whose reply was lost, are no refusal', async ({
  zone,
  site,
}) => {
  let calls = 0;
  const server = tusOn(site, { onUploadFinish: async () => (calls++, {}) });
  site.intercept = (req, res) => {
    const nth = req.method === 'PATCH' && lengths(site).length;
    if (nth === 1) return answer(req, res, 503);
    return nth === 2 ? loseReply(res, () => server.handle(req, res)) : server.handle(req, res);
  };
  await zone.open(TUS);
  const path = await diskFile('a', 10);
  await expectStored(server, await zone.upload(path), path);
  expect([calls, fromPage(site, 'POST').length]).toEqual([1, 1]);
});

test("the response has the last reply's body and headers, for an empty file too", async ({
  zone,
  site,
}) => {
  serve(site, {
    onUploadFinish: async (_req, { size }) => ({
      status_code: 200,
      body: JSON.stringify({ size }),
      headers: { 'Stream-Media-Id': 'v1' },
    }),
  });
  await zone.open(`${TUS} chunk-size="1MiB"`);
  const files = await zone.upload(await diskFile('a', 2 * MiB), await diskFile('empty', 0));
  expect(files).toMatchObject(
    [2 * MiB, 0].map((size) => ({
      response: { body: { size }, headers: { 'stream-media-id': 'v1' } },
    })),
  );
});

const RULES = {
  'Cloudflare Stream': (length) => length >= 5 * MiB && length % (256 * KiB) === 0,
  Supabase: (length) => length === 6 * MiB,
};

/** Refuses a chunk that breaks the rule, unless it is the last. `first` takes over the first PATCH. */
function enforce(site, server, allows, size, first) {
  site.intercept = (req, res, _next, request) => {
    if (req.method !== 'PATCH' || !fromPage(site, 'PATCH').includes(request))
      return server.handle(req, res);
    if (lengths(site).length === 1) return first(req, res);
    const last = Number(req.headers['upload-offset']) + request.size === size;
    return last || allows(request.size)
      ? server.handle(req, res)
      : answer(req, res, 400, 'Bad chunk size.');
  };
}

for (const [service, allows] of Object.entries(RULES)) {
  test(`${service} takes the usual chunks, also after one that it kept in part`, async ({
    zone,
    site,
  }) => {
    const server = tusOn(site);
    enforce(site, server, allows, 14 * MiB, async (req, res) => {
      const body = (await buffer(req)).subarray(0, MiB / 2);
      const headers = {
        ...VERSION,
        'upload-offset': '0',
        'content-type': req.headers['content-type'],
      };
      await fetch(site.origin + req.url, { method: 'PATCH', headers, body });
      loseReply(res, () => res.end());
    });
    await zone.open(TUS);
    const path = await diskFile('a', 14 * MiB);
    await expectStored(server, await zone.upload(path), path);
    expect(lengths(site)).toEqual([6, 6, 6, 1.5]);
  });
}

test('a service that refuses the short chunks of a slow link gets whole ones', async ({
  zone,
  site,
}) => {
  const server = tusOn(site);
  enforce(site, server, RULES.Supabase, 7 * MiB, (req) => req.resume());
  await zone.open(TUS);
  await zone.set({ replyTimeout: 3000 });
  const path = await diskFile('a', 7 * MiB);
  await expectStored(server, await zone.upload(path), path);
  expect(lengths(site)).toEqual([6, 1.5, 6, 1]);
});

for (const begunBy of ['this version', 'the release']) {
  test(`a new chunk-size applies to an upload that ${begunBy} saved`, async ({ zone, site }) => {
    const server = tusOn(site);
    const hangs = [2, 4];
    site.intercept = (req, res) =>
      (req.method === 'PATCH' && hangs.includes(lengths(site).length)) || server.handle(req, res);
    const path = await diskFile('a', 7 * MiB);
    for (const [visit, size] of ['1MiB', '2.5MiB'].entries()) {
      const old = !visit && begunBy === 'the release';
      site.folders['/dist/'] = old ? (await buildRelease()).dist : 'dist';
      await zone.open(`${TUS} chunk-size="${size}"`);
      await zone.pick(path);
      await until(() => lengths(site).length === hangs[visit]);
    }
    await zone.open(`${TUS} chunk-size="3MiB"`);
    await expectStored(server, await zone.upload(path), path);
    expect(lengths(site)).toEqual([1, 1, 2.5, 2.5, 3, 0.5]);
  });
}

test('an empty field is a key with no value', async ({ zone, site }) => {
  const server = serve(site);
  await zone.open(TUS);
  await zone.set({ fields: { requiresignedurls: '', absent: null } });
  const [{ response }] = await zone.upload(await diskFile('a', 10));
  expect(fromPage(site, 'POST')[0].headers['upload-metadata']).toBe(
    'requiresignedurls,filename YQ==',
  );
  expect(server.metadataOf(response.id)).toEqual({ requiresignedurls: null, filename: 'a' });
});

test.describe("an upload that the app's server has created", () => {
  /** Opens a zone with no endpoint, whose `sign` gets what `create` resolves with. */
  async function open({ zone, site, page }, create) {
    const server = tusOn(site);
    site.intercept = async (req, res) =>
      req.url === '/video'
        ? res.end(JSON.stringify({ url: await create(), id: 'video-7' }))
        : server.handle(req, res);
    const show = async () => {
      await zone.open('protocol="tus" chunk-size="1MiB"');
      await zone.element.evaluate((host) => {
        host.sign = async () => (await fetch('/video', { method: 'POST' })).json();
      });
      return page;
    };
    await show();
    return { server, show };
  }
  const created = async (site, headers) =>
    (
      await fetch(`${site.origin}/tus`, { method: 'POST', headers: { ...VERSION, ...headers } })
    ).headers.get('location');

  test('is used, and continues after a reload', async ({ zone, site, page }) => {
    const { server, show } = await open({ zone, site, page }, () =>
      created(site, { 'upload-length': 3 * MiB }),
    );
    const { intercept } = site;
    site.intercept = (req, res) =>
      (req.method === 'PATCH' && lengths(site).length === 2) || intercept(req, res);
    const path = await diskFile('a', 3 * MiB);
    await zone.pick(path);
    await until(() => lengths(site).length === 2);
    await show();
    await expect(page.getByText('Not finished last time')).toBeVisible();
    await expectStored(server, await zone.upload(path), path);
    expect(await zone.element.evaluate(({ value }) => value)).toEqual(['video-7']);
    expect([fromPage(site, 'POST').map(({ path }) => path), lengths(site).length]).toEqual([
      ['/video'],
      4,
    ]);
  });

  test('is told its length if that was left open', async ({ zone, site, page }) => {
    const { server } = await open({ zone, site, page }, () =>
      created(site, { 'upload-defer-length': 1 }),
    );
    const path = await diskFile('a', 2 * MiB);
    await expectStored(server, await zone.upload(path), path);
    expect(fromPage(site, 'PATCH').map(({ headers }) => headers['upload-length'])).toEqual([
      `${2 * MiB}`,
      undefined,
    ]);
  });

  test('is refused if it is of another length', async ({ zone, site, page }) => {
    await open({ zone, site, page }, () => created(site, { 'upload-length': 99 }));
    expect(await zone.upload(await diskFile('a', 10))).toMatchObject([
      { error: { message: expect.stringContaining('is for 99 bytes, not 10') } },
    ]);
  });

  test('is no success on Retry, once its last bytes were refused', async ({ zone, site, page }) => {
    let url;
    await open(
      { zone, site, page },
      async () => (url ??= await created(site, { 'upload-length': 10 })),
    );
    await zone.run((uploader) => uploader.setOptions({ isSuccess: () => 'No.' }));
    await zone.upload(await diskFile('a', 10));
    await zone.run((uploader) => uploader.retry());
    expect(await zone.settled()).toMatchObject([
      { error: { message: expect.stringContaining('was refused') } },
    ]);
  });
});

test("a headers function can keep its token from another origin's Location", async ({
  zone,
  site,
}) => {
  const other = await startSite();
  const server = tusOn(other, { generateUrl: (_req, { id }) => `${other.origin}/tus/${id}` });
  other.intercept = server.handle;
  site.intercept = (req, res) => server.handle(req, res);
  await zone.open(`${TUS} chunk-size="1MiB"`);
  await zone.element.evaluate((host) => {
    host.headers = (_file, { url }) =>
      new URL(url).origin === location.origin ? { authorization: 'secret' } : {};
  });
  const { intercept } = other;
  other.intercept = (req, res) =>
    req.method === 'PATCH' && lengths(other).length === 1
      ? answer(req, res, 409, '', { 'access-control-allow-origin': '*' })
      : intercept(req, res);
  const path = await diskFile('a', 2 * MiB);
  await expectStored(server, await zone.upload(path), path);
  const tokens = (from) =>
    from.requests
      .filter(({ method }) => method !== 'OPTIONS')
      .map(({ method, headers }) => `${method} ${headers.authorization}`);
  expect([tokens(site), new Set(tokens(other))]).toEqual([
    ['POST secret'],
    new Set(['PATCH undefined', 'HEAD undefined']),
  ]);
  await other.close();
});

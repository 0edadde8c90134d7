// The signer against the ways of real services. Ceph does the work, and the site between them
// imitates what the others' documents say.

import { randomUUID } from 'node:crypto';
import { utimesSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { createS3Signer } from 'upload-zone/receiver/s3';
import { bytes, diskFile, md5, md5Of, MiB } from '../../support/bytes.js';
import { expect, test } from '../../support/fixtures.js';
import { buildRelease } from '../../support/release.js';
import { until } from '../../support/servers.js';
import { answer, loseReply } from '../../support/site.js';
import { asAdmin, behindSite, ceph, direct, S3, signerFor, stored, useCeph } from './bucket.js';

useCeph();

const xml = (code) => `<Error><Code>${code}</Code></Error>`;
const count = (site, method) => site.requests.filter((one) => one.method === method).length;
const isCompletion = (req) => req.method === 'POST' && req.url.includes('uploadId');
const refuse = (message) => () =>
  Promise.reject(Object.assign(new Error(message), { status: 422 }));

async function expectStored(zone, path) {
  const [file] = await zone.upload(path);
  expect(file).toMatchObject({ status: 'done' });
  expect(await stored('bucket', file.response)).toBe(await md5Of(path));
  return file.response;
}

async function keysUnder(prefix) {
  return (await (await asAdmin(`bucket?prefix=${prefix}`)).text()).match(/<Key>/g)?.length ?? 0;
}

/** Leaves the first part of a file in the bucket, and reloads. */
async function interrupt({ zone, site, page }, handle, path) {
  site.intercept = (req, res) =>
    (req.method === 'PUT' && count(site, 'PUT') === 2) || handle(req, res);
  await zone.open(`${S3} concurrency="1"`);
  await zone.pick(path);
  await until(() => count(site, 'PUT') === 2);
  await page.reload();
}

/** The signer's routes, called as a client of one's own would. */
function routesOf(signer) {
  const ask = async (path, body) => {
    const init = { method: 'POST', body: JSON.stringify(body) };
    return (await signer.fetch(new Request(`http://site.test/s3/${path}`, init))).json();
  };
  const sign = (ticket, data) => ask('sign', { ticket, number: 1, md5: md5(data) });
  const put = ({ url, headers }, body) => fetch(url, { method: 'PUT', headers, body });
  return { ask, sign, put };
}

test('R2, which leaves out the length of text if it may compress it', async ({ zone, site }) => {
  const handle = behindSite(site);
  const encodings = [];
  site.intercept = (req, res) => {
    if (req.method === 'HEAD') encodings.push(req.headers['accept-encoding']);
    const { writeHead } = res;
    res.writeHead = (status, { 'content-length': length, ...headers }) =>
      writeHead.call(
        res,
        status,
        req.method === 'HEAD'
          ? headers
          : { ...headers, ...(length && { 'content-length': length }) },
      );
    handle(req, res);
  };
  await zone.open(S3);
  await expectStored(zone, await diskFile('a.txt', 5000));
  expect([count(site, 'PUT'), new Set(encodings)]).toEqual([1, new Set(['identity'])]);
});

test("Aliyun's ETags in capitals still let an upload continue", async ({ zone, site, page }) => {
  const handle = behindSite(site);
  const path = await diskFile('a', 11 * MiB);
  await interrupt({ zone, site, page }, handle, path);
  site.intercept = async (req, res) => {
    if (isCompletion(req)) {
      const body = (await text(req)).replace(/[\dA-F]{32}/g, (hex) => hex.toLowerCase());
      return res.end(await (await asAdmin(req.url.slice(1), { method: 'POST', body })).text());
    }
    if (req.method !== 'GET') return handle(req, res);
    const listed = await (await asAdmin(req.url.slice(1))).text();
    res.end(listed.replace(/(?<=<ETag>.*?)[\da-f]{32}/g, (hex) => hex.toUpperCase()));
  };
  await expectStored(zone, path);
  expect(count(site, 'PUT')).toBe(4);
});

for (const [name, matches, status, code] of [
  ['a 429 on the HEAD', (req) => req.method === 'HEAD' && req.afterPut, 429, ''],
  ['a RequestTimeout on completion', isCompletion, 400, 'RequestTimeout'],
  ['a 429 on creation', (req) => req.url.includes('?uploads'), 429, 'TooManyRequests'],
]) {
  test(`${name} passes, and nothing is sent again`, async ({ zone, site }) => {
    const errors = [];
    const handle = behindSite(site, { onError: (error) => errors.push(error.code) });
    site.intercept = (req, res) => {
      req.afterPut = count(site, 'PUT') > 0;
      return matches(req) && !errors.length
        ? answer(req, res, status, code && xml(code))
        : handle(req, res);
    };
    await zone.open(S3);
    await expectStored(zone, await diskFile('a', 6 * MiB));
    expect([count(site, 'PUT'), errors]).toEqual([2, ['store-unavailable']]);
  });
}

test.describe('a key that lacks a permission', () => {
  let keys;
  test.beforeAll(async () => void (keys = await ceph.addUser('limited')));

  async function lacking(site, missing, options?) {
    const rule = (Effect, Action) => ({
      ...{ Effect, Action },
      Principal: { AWS: ['arn:aws:iam:::user/limited'] },
      Resource: ['arn:aws:s3:::bucket', 'arn:aws:s3:::bucket/*'],
    });
    const Statement = [rule('Allow', 's3:*'), rule('Deny', `s3:${missing}`)];
    const body = JSON.stringify({ Version: '2012-10-17', Statement });
    expect((await asAdmin('bucket?policy', { method: 'PUT', body })).ok).toBe(true);
    const errors = [];
    const handle = behindSite(site, {
      ...keys,
      onError: (error) => errors.push(error.message),
      ...options,
    });
    site.intercept = handle;
    return { errors, handle };
  }

  for (const [missing, size, puts] of [
    ['PutObject', 6 * MiB, 0],
    ['GetObject', 5000, 1],
  ]) {
    test(`${missing} is named to the user and to onError`, async ({ zone, site }) => {
      const { errors } = await lacking(site, missing);
      await zone.open(S3);
      const named = expect.stringContaining(`s3:${missing}`);
      expect(await zone.upload(await diskFile('a', size))).toMatchObject([
        { error: { message: named } },
      ]);
      expect([errors, count(site, 'PUT')]).toEqual([[named], puts]);
    });
  }

  test('DeleteObject is named to onError, and the refusal still reaches the user', async ({
    zone,
    site,
  }) => {
    const { errors } = await lacking(site, 'DeleteObject', { onStored: refuse('No.') });
    await zone.open(S3);
    expect(await zone.upload(await diskFile('a', 10))).toMatchObject([
      { error: { message: 'No.' } },
    ]);
    expect(errors).toEqual([expect.stringContaining('s3:DeleteObject')]);
  });

  test('ListMultipartUploadParts only costs the parts', async ({ zone, site, page }) => {
    const { errors, handle } = await lacking(site, 'ListMultipartUploadParts');
    const path = await diskFile('a', 6 * MiB);
    await interrupt({ zone, site, page }, handle, path);
    site.intercept = handle;
    const [{ response }] = await zone.upload(path);
    expect(await md5Of((await fetch(site.origin + response.url)).body)).toBe(await md5Of(path));
    expect(errors).toEqual([expect.stringContaining('s3:ListMultipartUploadParts')]);
  });
});

test('a provider gives new keys as the old expire, and is spared while they last', async ({
  zone,
  site,
}) => {
  const bare = { bucketUrl: direct('bucket'), basePath: '/s3', onError() {} };
  expect(() => createS3Signer({ ...bare, credentials: () => ceph.credentials })).toThrow(
    'ticketSecret',
  );
  expect(() => createS3Signer(bare)).toThrow('accessKeyId');
  const lasting = { ...ceph.credentials, expiration: new Date(Date.now() + 3600_000) };
  const answers = [
    () => Promise.reject(new Error('No role yet')),
    () => ({ ...ceph.credentials, expiration: new Date(Date.now() + 1000) }),
    () => lasting,
  ];
  let asked = 0;
  site.intercept = createS3Signer({
    ...bare,
    ticketSecret: 's',
    credentials: () => answers[asked++](),
  });
  await zone.open(S3);
  await expectStored(zone, await diskFile('a', 11 * MiB));
  expect(asked).toBe(3);
});

test('a ticket expires, and the page then starts again', async ({ zone, site }) => {
  const [brief, usual] = [behindSite(site, { ticketExpiresIn: -1 }), behindSite(site)];
  site.intercept = (req, res) => (site.requests.length === 1 ? brief : usual)(req, res);
  await zone.open(S3);
  await expectStored(zone, await diskFile('a', 10));
  expect(site.requests.filter(({ path }) => path === '/s3/create')).toHaveLength(2);
});

for (const conditionalWrites of [true, false]) {
  test(`what onStored has passed can't be overwritten or renamed (conditionalWrites: ${conditionalWrites})`, async () => {
    const signer = () => signerFor(direct('bucket'), { conditionalWrites });
    const { ask, sign, put } = routesOf(signer());
    const [good, evil] = [bytes(10), bytes(10, 'evil')];
    const { ticket } = await ask('create', { name: 'a.png', type: 'image/png', size: 10 });
    const early = await sign(ticket, evil);
    expect((await put(await sign(ticket, good), good)).status).toBe(200);
    const claim = { ticket, name: 'b.exe', type: 'text/html', path: 'x/b.exe' };
    const record = await ask('complete', claim);
    expect(record).toMatchObject({ name: 'a.png', type: 'image/png' });
    expect(await routesOf(signer()).ask('complete', claim)).toEqual(record);

    const late = await sign(ticket, evil);
    for (const signed of [early, late])
      expect(!!signed.url && (await put(signed, evil)).ok).toBe(false);
    expect([record.path, await stored('bucket', record)]).toEqual([undefined, md5(good)]);
  });
}

test('a small file whose reply is lost is stored once', async ({ zone, site }) => {
  const prefix = randomUUID();
  const handle = behindSite(site, { prefix });
  site.intercept = (req, res) =>
    req.method === 'PUT' ? loseReply(res, () => handle(req, res)) : handle(req, res);
  await zone.open(S3);
  await expectStored(zone, await diskFile('a', 5000));
  expect([count(site, 'PUT'), await keysUnder(prefix)]).toEqual([1, 1]);
});

test('a service without conditional writes gets a small file as one part', async ({
  zone,
  site,
}) => {
  const handle = behindSite(site);
  site.intercept = (req, res) =>
    req.headers['if-none-match'] ? answer(req, res, 501, xml('NotImplemented')) : handle(req, res);
  await zone.open(S3);
  await expectStored(zone, await diskFile('a', 5000));
  expect(count(site, 'PUT')).toBe(2);
});

for (const size of [10, 6 * MiB]) {
  test(`a refused file of ${size} bytes is deleted, and Retry sends it anew`, async ({
    zone,
    site,
  }) => {
    const prefix = randomUUID();
    const verdicts = [() => Promise.reject(new Error('Down')), refuse('Over quota.'), () => {}];
    site.intercept = behindSite(site, { prefix, onStored: () => verdicts.shift()() });
    await zone.open(S3);
    const path = await diskFile('a', size);
    expect(await zone.upload(path)).toMatchObject([
      { error: { status: 422, message: 'Over quota.' } },
    ]);
    expect(await keysUnder(prefix)).toBe(0);
    await zone.run((uploader) => uploader.retry());
    expect(await stored('bucket', (await zone.settled())[0].response)).toBe(await md5Of(path));
  });
}

test('an accepted file is kept when another instance refuses the repeat', async ({
  zone,
  site,
}) => {
  const [prefix, errors] = [randomUUID(), []];
  const first = behindSite(site, { prefix });
  const second = behindSite(site, {
    prefix,
    onStored: refuse('Known.'),
    onError: (error) => errors.push(error.message),
  });
  let lost = false;
  site.intercept = (req, res) => {
    if (req.url !== '/s3/complete') return first(req, res);
    if (lost) return second(req, res);
    lost = true;
    loseReply(res, () => first(req, res));
  };
  await zone.open(S3);
  await zone.upload(await diskFile('a', 10));
  expect([await keysUnder(prefix), errors]).toEqual([1, [expect.stringContaining('It is kept')]]);
});

for (const edited of [false, true]) {
  test(`after a reload during onStored, the ${edited ? 'edited file is new' : 'same file is stored once'}`, async ({
    zone,
    site,
    page,
  }) => {
    const [prefix, ids] = [randomUUID(), []];
    let reloaded = false;
    site.intercept = behindSite(site, {
      prefix,
      onStored: ({ id }) => (ids.push(id), until(() => reloaded)),
    });
    const [first, second] = [
      await diskFile('a', 6 * MiB),
      await diskFile('a', 6 * MiB, { seed: edited ? 'b' : 'a' }),
    ];
    for (const path of [first, second]) utimesSync(path, 1e9, 1e9);
    await zone.open(S3);
    await zone.pick(first);
    await until(() => ids.length);
    await page.reload();
    reloaded = true;
    await expectStored(zone, second);
    expect([ids.length, await keysUnder(prefix)]).toEqual(edited ? [2, 2] : [1, 1]);
  });
}

test.describe('a completion that takes many times the timeout', () => {
  /** Holds the bucket's completion until `enough` says so. */
  async function slow({ zone, site }, enough, onStored) {
    const handle = behindSite(site, { onStored });
    const seen = { asks: 0, beats: 0 };
    site.intercept = async (req, res) => {
      if (req.url === '/s3/complete') {
        const { write } = res;
        seen.asks++;
        res.write = (beat) => (seen.beats++, write.call(res, beat));
      }
      if (isCompletion(req)) await until(() => enough(seen));
      handle(req, res);
    };
    await zone.open(S3);
    await zone.set({ replyTimeout: 2000 });
    return seen;
  }

  test('is kept alive, and onStored runs once', async ({ zone, site }) => {
    let calls = 0;
    const seen = await slow(
      { zone, site },
      ({ beats }) => beats >= 10,
      () => void calls++,
    );
    await expectStored(zone, await diskFile('a', 6 * MiB));
    expect([seen.asks, calls]).toEqual([1, 1]);
  });

  test('can still end in a refusal', async ({ zone, site }) => {
    await slow({ zone, site }, ({ beats }) => beats, refuse('Not this one.'));
    expect(await zone.upload(await diskFile('a', 6 * MiB))).toMatchObject([
      { status: 'error', error: { status: 422, message: 'Not this one.' } },
    ]);
  });

  test('is joined by repeats, where a proxy holds the spaces back', async ({ zone, site }) => {
    let calls = 0;
    await slow(
      { zone, site },
      ({ asks }) => asks >= 3,
      () => void calls++,
    );
    const { intercept } = site;
    site.intercept = (req, res) => {
      if (req.url === '/s3/complete') res.write = () => true;
      intercept(req, res);
    };
    await expectStored(zone, await diskFile('a', 6 * MiB));
    expect([calls, site.requests.filter(isCompletion).length]).toEqual([1, 1]);
  });
});

test.describe('with the release', () => {
  let released;
  test.beforeAll(async () => void (released = await buildRelease()));
  const oldSigner = (bucketUrl) =>
    released.createS3Signer({ ...ceph.credentials, bucketUrl, basePath: '/s3' });

  test('an upload that it began finishes', async ({ zone, site, page }) => {
    const [before, after] = [oldSigner(`${site.origin}/bucket`), behindSite(site)];
    const path = await diskFile('报告.zip', 11 * MiB);
    site.folders['/dist/'] = released.dist;
    await interrupt(
      { zone, site, page },
      (req, res) => before(req, res, () => after(req, res)),
      path,
    );
    site.folders['/dist/'] = 'dist';
    site.intercept = after;
    await zone.open(S3);
    expect(await expectStored(zone, path)).toMatchObject({
      name: '报告.zip',
      type: 'application/zip',
    });
    expect(count(site, 'PUT')).toBe(4);
  });

  test('its ticket takes no new name or type', async ({ site }) => {
    site.intercept = oldSigner(direct('bucket'));
    const body = JSON.stringify({ name: '图.png', type: 'image/png', size: 10 });
    const { ticket } = await (
      await fetch(`${site.origin}/s3/create`, { method: 'POST', body })
    ).json();
    const { ask, sign, put } = routesOf(signerFor(direct('bucket')));
    await put(await sign(ticket, bytes(10)), bytes(10));
    expect(await ask('complete', { ticket, name: 'b.exe', type: 'text/html' })).toMatchObject({
      name: '图.png',
      type: 'image/png',
    });
  });

  for (const old of ['page', 'signer']) {
    test(`its ${old} works with today's other half`, async ({ zone, site }) => {
      site.intercept = (old === 'signer' ? oldSigner : signerFor)(direct('bucket'));
      if (old === 'page') site.folders['/dist/'] = released.dist;
      for (const size of [0, 10, 6 * MiB]) {
        await zone.open(S3);
        await expectStored(zone, await diskFile('a', size));
      }
    });
  }
});

// Servers that follow outside documents to the letter.

import { diskFile } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { answer, loseReply } from '../support/site.js';

const keysOf = (site) => site.requests.map(({ headers }) => headers['idempotency-key']);

test('a 409 to a repeated key is waited out, and one to a first request is not', async ({
  zone,
  site,
}) => {
  site.intercept = (req, res) => {
    const count = site.requests.length;
    if (count === 1) return loseReply(res, () => req.resume().on('end', () => res.end()));
    answer(req, res, count === 4 ? 201 : 409, { id: 1 });
  };
  await zone.open();
  expect(await zone.upload(await diskFile('a', 9))).toMatchObject([{ status: 'done' }]);
  expect(new Set(keysOf(site)).size).toBe(1);
  expect((await zone.upload(await diskFile('b', 9)))[1].error.status).toBe(409);
  expect(site.requests).toHaveLength(5);
});

test('a refused file gets a new key once its fields have changed', async ({ zone, site }) => {
  site.intercept = (req, res) => answer(req, res, 400, { message: 'No title.' });
  await zone.open();
  await zone.upload(await diskFile('a', 9));
  for (const fields of [undefined, { title: 'Trip' }]) {
    await zone.set({ fields });
    await zone.run((uploader) => uploader.retry());
    await zone.settled();
  }
  const [first, same, changed] = keysOf(site);
  expect([same === first, changed === first]).toEqual([true, false]);
});

test('a 412 counts as stored only after a lost reply', async ({ zone, site }) => {
  site.intercept = (req, res) =>
    site.requests.length === 1
      ? loseReply(res, () => req.resume().on('end', () => res.end()))
      : answer(req, res, 412);
  await zone.open('protocol="presigned"');
  await zone.element.evaluate((host) => {
    host.sign = ({ name }) => ({ url: `/${name}`, headers: { 'If-None-Match': '*' }, id: name });
  });
  expect(await zone.upload(await diskFile('a', 9))).toMatchObject([{ response: { id: 'a' } }]);
  expect((await zone.upload(await diskFile('b', 9)))[1].error.status).toBe(412);
});

for (const wants of ['masked', 'bare']) {
  test(`Spring Security's cookie is sent ${wants} where that is wanted`, async ({
    zone,
    site,
    context,
  }) => {
    const token = '4bfd1575-3ad1-4d21-96c7-4ef2d9f86721';
    await context.addCookies([{ name: 'XSRF-TOKEN', value: token, url: site.origin }]);
    site.intercept = (req, res, next) => {
      const given = req.headers['x-xsrf-token'];
      const bytes = Buffer.from(given, 'base64url');
      const unmasked = String(bytes.subarray(36).map((byte, at) => byte ^ bytes[at]));
      return (wants === 'masked' ? unmasked : given) === token ? next() : answer(req, res, 403);
    };
    await zone.open('endpoint="/uploads" csrf concurrency="1"');
    await zone.upload(await diskFile('a', 9), await diskFile('b', 9));
    expect([site.stored.length, site.requests.length]).toEqual([2, wants === 'masked' ? 3 : 2]);
  });
}

test("ASP.NET's token is sent, and the console names the cure for Rails' per-form one", async ({
  zone,
  site,
  warnings,
}) => {
  site.intercept = (req, res) => answer(req, res, 422);
  const page = (name) =>
    `<input type="hidden" name="${name}" value="t"><upload-zone endpoint="/uploads" csrf></upload-zone>`;
  for (const name of ['__RequestVerificationToken', 'authenticity_token']) {
    await zone.open(page(name));
    await zone.upload(await diskFile('a', 9));
  }
  expect(site.requests[0].headers.requestverificationtoken).toBe('t');
  expect(warnings).toEqual([expect.stringContaining('csrf_meta_tags')]);
});

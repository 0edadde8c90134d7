// What a server says must reach the app and the form as it was meant.

import { diskFile } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { until } from '../support/servers.js';
import { answer } from '../support/site.js';

const FORM =
  '<form><upload-zone name="f" endpoint="/up" multiple concurrency="1"></upload-zone></form>';
const WARNING =
  '<br />\n<b>Warning</b>:  Undefined array key "a" in <b>/srv/up.php</b> on line <b>3</b><br />\n';
const submitted = (page) => page.evaluate(() => new FormData(document.forms[0]).getAll('f'));

/** Uploads a file for each reply, and resolves with the files. */
async function uploadFor({ zone, site }, status, replies) {
  site.intercept = (req, res) => answer(req, res, status, replies[site.requests.length - 1]);
  await zone.open(FORM);
  return zone.upload(...(await Promise.all(replies.map((_, index) => diskFile(`f${index}`, 9)))));
}

test('an id reaches the response, the value and the form exactly as sent', async ({
  zone,
  site,
  page,
}) => {
  const big = '1839274650918273645';
  const cases = [
    [`{"id":${big},"size":9,"ratio":1.0,"note":"\\"id\\": ${big}"}`, big],
    [`{"code":0,"data":{"id": -${big}}}`, `-${big}`],
    [big, big],
    ['{"id":1.10}', '1.10'],
    ['{"id":42}', '42'],
    ...['007', '12e45678', '1.50', '0', '2026-12-19'].map((text) => [text, text]),
  ];
  const files = await uploadFor(
    { zone, site },
    200,
    cases.map(([reply]) => reply),
  );
  const values = cases.map(([, value]) => value);
  expect(await submitted(page)).toEqual(values);
  expect(await zone.element.evaluate(({ value }) => value)).toEqual(values);
  expect(files.slice(0, 5).map(({ response }) => response)).toEqual([
    { id: big, size: 9, ratio: 1, note: `"id": ${big}` },
    { code: 0, data: { id: `-${big}` } },
    big,
    { id: '1.10' },
    { id: 42 },
  ]);
});

test('a reply with noise around it is read like a clean one', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  const noises = [
    (clean) => `\uFEFF\uFEFF${clean}\uFEFF`,
    (clean) => `\r\n \uFEFF${clean}\r\n\t`,
    (clean) => WARNING + WARNING + clean,
    (clean) => clean + WARNING,
    (clean) => `\nDeprecated: f(): {"id":0} is old in /srv/up.php on line 9\n${clean}`,
    (clean) => `\nWarning: one\ntwo in /srv/up.php on line 9\n${clean}`,
    (clean) => `${clean}\n<!-- 0.02 s -->`,
  ];
  const replies = noises.flatMap((noise) => [noise('{"id":"k1"}'), noise('k1')]);
  replies.push('<div><h4>A PHP Error was encountered</h4><p>Line 3</p></div>{"id":"k1"}');
  const files = await uploadFor({ zone, site }, 200, replies);
  expect(await submitted(page)).toEqual(replies.map(() => 'k1'));
  expect(files.map(({ response }) => response)).toEqual(
    replies.map((reply) => (reply.includes('"k1"') ? { id: 'k1' } : 'k1')),
  );
  expect(warnings).toEqual([]);
});

test('markup is never a value, and a warning points to toValue', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  const replies = [
    '<!doctype html><script>{"id":1}</script>',
    'Saved <b>it</b>',
    '{"key":"k"}',
    ' \n',
  ];
  await uploadFor({ zone, site }, 200, replies);
  expect(await submitted(page)).toEqual(['f0', 'f1', 'f2', 'f3']);
  expect(warnings).toEqual([expect.stringContaining('toValue')]);
});

test('a 200 in which PHP says that it died, or lost the file, is no success', async ({
  zone,
  site,
  page,
}) => {
  const files = await uploadFor({ zone, site }, 200, [
    '<br />\n<b>Fatal error</b>:  Allowed memory size exhausted in <b>/up.php</b> on line <b>8</b><br />',
    '\nWarning: PHP Request Startup: POST Content-Length of 99 bytes exceeds the limit of 9 bytes in Unknown on line 0\n{"id":1}',
    '\nWarning: move_uploaded_file(): Unable to move "a" to "b" in /up.php on line 2\n{"id":2}',
    '{"id":1,"name":"<b>Fatal error</b>: a story"}',
  ]);
  expect(files.map(({ error }) => error?.message)).toEqual([
    'The server refused the file.',
    'The file is too large for the server.',
    'The server refused the file.',
    undefined,
  ]);
  expect(await submitted(page)).toEqual(['1']);
});

test('a refusal shows its most specific reason', async ({ zone, site }) => {
  const why = 'Must be a PDF.';
  const bodies = {
    'Django REST': { file: [why] },
    'Django REST, another field': { non_field_errors: [why] },
    'Django forms': { upload: [{ message: why, code: 'invalid' }] },
    Laravel: { message: 'Invalid.', errors: { title: ['Required.'], file: [why] } },
    Rails: { errors: [why] },
    'ASP.NET': { title: 'One or more errors occurred.', status: 400, errors: { File: [why] } },
    'ASP.NET Web API': { Message: 'The request is invalid.', ModelState: { 'model.Doc': [why] } },
    Spring: {
      error: 'Bad Request',
      message: 'Validation failed.',
      errors: [{ codes: ['Pdf.file'], defaultMessage: why }],
    },
    Quarkus: { title: 'Constraint Violation', violations: [{ field: 'a.b', message: why }] },
    Micronaut: { message: 'Bad Request', _embedded: { errors: [{ message: why }] } },
    Symfony: {
      title: 'Failed',
      detail: `file: ${why}`,
      violations: [{ propertyPath: 'file', title: why }],
    },
    'RFC 9457': { type: 'about:blank', title: 'Not valid', detail: why },
    'RFC 9457, a title alone': { type: 'https://example.com/pdf', title: why },
    'RFC 9457 with errors': { title: 'Not valid', errors: [{ detail: why, pointer: '#/file' }] },
    'RFC 7807': { title: 'Not valid', 'invalid-params': [{ name: 'file', reason: why }] },
    FastAPI: { detail: [{ loc: ['body', 'file'], msg: why, type: 'value_error' }] },
    NestJS: { statusCode: 400, message: [why], error: 'Bad Request' },
    'express-validator': { errors: [{ type: 'field', msg: why, path: 'file' }] },
    'JSON:API': { errors: [{ status: '422', title: 'Invalid', detail: why }] },
    Yii: [{ field: 'file', message: why }],
    CodeIgniter: { status: 400, error: 400, messages: { file: why } },
    'a list of names beside it': { files: ['my plan.doc'], allowed: ['pdf'], message: why },
    'behind a PHP warning': WARNING + JSON.stringify({ file: [why] }),
  };
  const files = await uploadFor({ zone, site }, 422, Object.values(bodies));
  const names = Object.keys(bodies);
  expect(files.map(({ error }, index) => [names[index], error.message])).toEqual(
    names.map((name) => [name, why]),
  );
});

for (const [status, to] of [
  [307, '/up/'],
  [302, '/form'],
]) {
  test(`a ${status} gets a message that doesn't guess, and a warning with both URLs`, async ({
    zone,
    site,
    warnings,
  }) => {
    site.intercept = (req, res) =>
      answer(req, res, req.url === '/up' ? status : 200, '{}', { location: to });
    await zone.open(FORM);
    expect(await zone.upload(await diskFile('a', 9), await diskFile('b', 9))).toMatchObject(
      Array(2).fill({
        error: {
          code: 'redirected',
          message: "The server redirected the upload, and didn't confirm it.",
        },
      }),
    );
    expect(warnings).toEqual([
      expect.stringContaining(`/up was redirected to ${site.origin}${to}`),
    ]);
  });
}

for (const [header, least, attribute = ''] of [
  ['1.5', 5000],
  ['0', 5000],
  ['Mon, 01 Jan 2001 00:00:00 GMT', 5000],
  ['20.5', 20_400],
  ['0', 5000, 'batch-size="2"'],
]) {
  test(`Retry-After: ${header} never brings a retry forward ${attribute}`, async ({
    zone,
    site,
    page,
  }) => {
    await page.clock.install();
    site.intercept = (req, res, next) =>
      site.requests.length > 1 ? next() : answer(req, res, 429, '', { 'retry-after': header });
    await zone.open(`endpoint="/uploads" ${attribute}`);
    await zone.run((uploader) => {
      window.times = [];
      uploader.setOptions({ retryDelay: 10_000 });
      uploader.hook('before-send', () => window.times.push(Date.now()));
    });
    await zone.pick(await diskFile('a', 9));
    await until(async () => (await page.clock.runFor(500), site.stored.length));
    const [first, second] = await page.evaluate(() => window.times);
    expect(second - first).toBeGreaterThanOrEqual(least);
  });
}

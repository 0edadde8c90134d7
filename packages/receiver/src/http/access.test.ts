import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { tempDir } from '../../../../test/support/bytes.js';
import { filesIn, startReceiver } from '../../../../test/support/receiver.js';
import { until } from '../../../../test/support/servers.js';
import { createReceiver } from '../index.js';

const post = (receiver, headers) => receiver.post([['file', 'x', 'a']], '', { headers });

test("a proxy's word on the host lets the site's own page in, and no other", async (t) => {
  const receiver = await startReceiver(t);
  const origin = 'http://site.example:8080';
  for (const [status, headers] of [
    [201, { 'x-forwarded-host': 'Site.example:8080, inner' }],
    [201, { 'x-forwarded-host': 'site.example', 'x-forwarded-port': '8080' }],
    [201, { forwarded: 'for=192.0.2.1;host="site.example:8080"' }],
    [201, { origin: 'https://site.example', 'x-forwarded-host': 'site.example:443' }],
    [403, { 'x-forwarded-host': 'site.example' }],
    [403, { origin: 'http://other.example:8080', 'x-forwarded-host': 'site.example:8080' }],
    [403, { 'x-forwarded-host': 'site.example:8080', 'sec-fetch-site': 'cross-site' }],
    [403, { origin: 'null', 'x-forwarded-host': 'null' }],
  ]) {
    assert.equal(
      (await post(receiver, { origin, ...headers })).status,
      status,
      JSON.stringify(headers),
    );
  }
});

test('a stripped prefix comes back in url and next, if it is a plain path', async (t) => {
  const receiver = await startReceiver(t);
  for (const [prefix, base] of Object.entries({
    '/api/v1/': '/api/v1/uploads',
    '/outer/, /inner': '/outer/inner/uploads',
    '/uploads': '/uploads',
    '//other.example': '/uploads',
    '/a/..': '/uploads',
    'https://other.example': '/uploads',
  })) {
    const headers = { 'x-forwarded-prefix': prefix };
    const [{ id, url }] = (await post(receiver, headers)).body.files;
    await receiver.upload('x');
    const { next } = (await receiver.call('?limit=1', { headers })).body;
    assert.deepEqual([url, next.split('?')[0]], [`${base}/${id}`, base]);
  }
});

test('a wildcard origin may send neither cookies nor a proxy’s headers', async (t) => {
  const receiver = await startReceiver(t, { allowOrigins: ['*', 'https://named.example'] });
  const origin = 'https://any.example';
  assert.deepEqual(
    [(await post(receiver, { origin, cookie: 'a=b' })).status, await receiver.list()],
    [403, []],
  );
  assert.equal((await post(receiver, { origin })).status, 201);
  assert.equal(
    (await post(receiver, { origin: 'https://named.example', cookie: 'a=b' })).status,
    201,
  );
  const { headers } = await receiver.call('', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-headers': 'x-forwarded-host,x-token' },
  });
  assert.equal(headers.get('access-control-allow-headers'), 'x-token');
});

test('an authorize that returns true still works, and gets one warning', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const receiver = await startReceiver(t, { authorize: () => true });
  const record = await receiver.upload('x');
  assert.deepEqual(await receiver.as('bob').list(), [record]);
  assert.deepEqual(
    warn.mock.calls.map((call) => /all users are one owner/.test(call.arguments[0])),
    [true],
  );
});

test('If-None-Match may be weak, a list or a star', async (t) => {
  const receiver = await startReceiver(t);
  const { url, md5 } = await receiver.upload('x');
  for (const [tags, status] of [
    [`W/"${md5}"`, 304],
    [`"a", W/"b",  "${md5}"`, 304],
    ['*', 304],
    [`"${md5}0"`, 200],
  ]) {
    assert.equal(
      (await receiver.call(url, { headers: { 'if-none-match': tags } })).status,
      status,
      tags,
    );
  }
});

test('it serves HTTP/2, whose requests have no Host', async (t) => {
  const dir = tempDir();
  const receiver = createReceiver({ dir });
  const server = createServer(receiver);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const session = connect(origin);
  t.after(() => (session.destroy(), server.close()));
  const begin = (from) =>
    session.request({
      ':method': 'POST',
      ':path': '/uploads',
      origin: from,
      'content-type': 'multipart/form-data; boundary=B',
    });
  const head = '--B\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n"hello"';
  const { files } = await json(begin(origin).end(`${head}\r\n--B--\r\n`));
  assert.equal(await json(session.request({ ':path': files[0].url })), 'hello');
  assert.equal(
    (await json(begin('http://other.example').end(head))).error.code,
    'origin-not-allowed',
  );

  const cut = begin(origin).on('error', () => {});
  cut.write(head);
  await until(() => filesIn(dir, 'incoming').length);
  cut.destroy();
  await receiver.close();
  assert.deepEqual([filesIn(dir, 'incoming'), filesIn(dir, 'files').length], [[], 1]);
});

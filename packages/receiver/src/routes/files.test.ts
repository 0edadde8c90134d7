import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bytes } from '../../../../test/support/bytes.js';
import { startReceiver } from '../../../../test/support/receiver.js';

test('a download has its name, and is never a page or a script', async (t) => {
  const receiver = await startReceiver(t);
  for (const type of ['text/html', 'image/svg+xml', 'text/javascript']) {
    const { headers } = await receiver.call(
      (await receiver.upload('<script>', '报告 é.html', type)).url,
    );
    assert.equal(headers.get('content-type'), 'application/octet-stream');
    assert.equal(headers.get('x-content-type-options'), 'nosniff');
    assert.equal(
      headers.get('content-disposition'),
      `attachment; filename="__ _.html"; filename*=UTF-8''${encodeURIComponent('报告 é.html')}`,
    );
  }
  assert.equal(
    (await receiver.call((await receiver.upload('x', 'a.png', 'image/png')).url)).headers.get(
      'content-type',
    ),
    'image/png',
  );
});

test('ranges', async (t) => {
  const receiver = await startReceiver(t);
  const data = bytes(100);
  const { url } = await receiver.upload(data);
  const expected = {
    '10-19': [206, 10, 20],
    '90-': [206, 90, 100],
    '-5': [206, 95, 100],
    '95-500': [206, 95, 100],
    '-500': [200, 0, 100],
    '0-1,5-6': [200, 0, 100],
    junk: [200, 0, 100],
  };
  for (const [range, [status, start, end]] of Object.entries(expected)) {
    const reply = await receiver.call(url, { headers: { range: `bytes=${range}` } });
    assert.deepEqual([reply.status, reply.data], [status, data.subarray(start, end)], range);
  }
  const beyond = await receiver.call(url, { headers: { range: 'bytes=100-' } });
  assert.deepEqual([beyond.status, beyond.headers.get('content-range')], [416, 'bytes */100']);
  assert.equal(
    (await receiver.call(url, { headers: { range: 'bytes=0-1', 'if-range': '"old"' } })).status,
    200,
  );
  assert.equal((await receiver.call(url, { method: 'HEAD' })).headers.get('content-length'), '100');
});

test('pages hold each file once, even if files are deleted in between', async (t) => {
  const receiver = await startReceiver(t);
  for (const name of 'abcde') await receiver.upload(name, name);
  const first = (await receiver.call('?limit=2')).body;
  await receiver.call(first.files[1].url, { method: 'DELETE' });
  const second = (await receiver.call(first.next)).body;
  const third = (await receiver.call(second.next)).body;
  assert.equal(
    [first, second, third].flatMap((page) => page.files.map((file) => file.name)).join(''),
    'abcde',
  );
  assert.equal(third.next, undefined);
});

test("an owner can't list, read or delete another's file", async (t) => {
  const receiver = await startReceiver(t);
  const record = await receiver.upload('mine');
  const bob = receiver.as('bob');
  assert.deepEqual(await bob.list(), []);
  for (const method of ['GET', 'DELETE'])
    assert.equal((await bob.call(record.url, { method })).status, 404);
  assert.equal((await receiver.call(record.url, { method: 'DELETE' })).status, 204);
  assert.equal((await receiver.call(record.url)).status, 404);
});

test('authorize refuses by returning nothing, and must not return an object', async (t) => {
  const receiver = await startReceiver(t, {
    authorize: async (req) => req.headers['x-user'] && { id: 1 },
  });
  assert.equal((await receiver.post([['file', 'x', 'a']])).status, 401);
  assert.equal((await receiver.as('bob').call('')).status, 500);
  assert.deepEqual(receiver.in('files'), []);
});

test('unknown routes and methods answer in JSON', async (t) => {
  const receiver = await startReceiver(t);
  assert.equal((await receiver.call('%2e%2e%2frecords.jsonl')).code, 'not-found');
  assert.equal((await receiver.call('/uploadsX')).code, 'not-found');
  assert.equal((await receiver.call('', { method: 'PATCH' })).code, 'method-not-allowed');
});

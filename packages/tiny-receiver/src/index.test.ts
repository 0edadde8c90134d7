import assert from 'node:assert/strict';
import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bytes, tempDir } from '../../../test/support/bytes.js';
import { clientOf } from '../../../test/support/receiver.js';
import { listen, until } from '../../../test/support/servers.js';
import { createTinyReceiver } from './index.js';

async function start(t, { dir = tempDir(), ...options } = {}) {
  const { origin, close } = await listen(createTinyReceiver({ dir, ...options }));
  t.after(close);
  const client = clientOf(`${origin}/uploads`);
  const chunk = (data, index, more = {}) => {
    const fields = { id: 'WU_FILE_0', name: 'big', size: data.length, chunks: 3, chunk: index };
    const piece = data.subarray(index * 1000, (index + 1) * 1000);
    const parts = Object.entries({ ...fields, ...more }).map(([name, value]) => [name, `${value}`]);
    return client.post([...parts, ['file', piece, 'blob']]);
  };
  return { ...client, chunk, dir, in: (folder) => readdirSync(join(dir, folder)) };
}

test('is one file of at most 250 lines', () => {
  assert.ok(readFileSync(new URL('index.ts', import.meta.url), 'utf8').split('\n').length <= 251);
});

test('stores whole files under ids, whatever their names, and serves them as downloads', async (t) => {
  const tiny = await start(t);
  const names = { '报告 é😀.html': '报告 é😀.html', '../../a': 'a', 'C:\\x\\"b"': '"b"' };
  const { status, body } = await tiny.post([
    ['info', '{}', 'blob', 'application/json'],
    ...Object.keys(names).map((name, index) => ['file', bytes(index * 999), name, 'text/html']),
  ]);
  assert.deepEqual([status, body.files.map(({ name }) => name)], [201, Object.values(names)]);
  for (const [index, { url }] of body.files.entries()) {
    const { data, headers } = await tiny.call(url);
    assert.deepEqual(data, bytes(index * 999));
    assert.match(headers.get('content-disposition'), /^attachment/);
  }
  assert.ok(tiny.in('files').every((name) => /^[\da-f]{32}(\.json)?$/.test(name)));
  assert.equal((await tiny.call('0'.repeat(32))).code, 'not-found');
});

test('joins chunks that come in any order, together, again and after a restart', async (t) => {
  const data = bytes(2500);
  const before = await start(t);
  assert.equal((await before.chunk(data, 2)).status, 202);
  const tiny = await start(t, { dir: before.dir });
  await Promise.all([1, 0, 1, 2].map((index) => tiny.chunk(data, index)));
  const [record] = (await tiny.chunk(data, 2)).body.files;
  assert.deepEqual([await tiny.download(record), tiny.in('files').length], [data, 2]);
});

test('keeps apart files with one id, and refuses chunks that do not fit', async (t) => {
  const tiny = await start(t);
  await tiny.chunk(bytes(2500, 'one'), 0);
  assert.equal((await tiny.chunk(bytes(2500, 'other'), 0)).code, 'conflict');
  for (const wrong of [{ chunks: 9 }, { chunk: -1 }, { chunk: '../x' }, { size: 'big' }])
    assert.equal((await tiny.chunk(bytes(2500), 0, wrong)).code, 'bad-request');
  const replies = [];
  for (const index of [0, 1, 2]) replies.push(await tiny.chunk(bytes(2500), index, { size: 2600 }));
  assert.deepEqual([replies[2].code, tiny.in('files')], ['bad-request', []]);
});

test('names the limit that a request is over, and keeps nothing of it', async (t) => {
  const tiny = await start(t, { maxFileSize: 1000, maxFiles: 2 });
  const file = (size) => ['file', bytes(size), 'a'];
  const codes = [
    await tiny.post([file(1), file(1001)]),
    await tiny.post([file(5e6)]),
    await tiny.chunk(bytes(2500), 0),
    await tiny.post([file(1), file(1), file(1)]),
    await tiny.post([['note', 'x'.repeat(70_000)], file(1)]),
  ].map(({ code }) => code);
  assert.deepEqual(codes, [
    ...Array(3).fill('file-too-large'),
    'too-many-files',
    'field-too-large',
  ]);
  await until(() => !tiny.in('work').length);
  assert.deepEqual(tiny.in('files'), []);
  assert.equal((await tiny.upload(bytes(1000))).size, 1000);
});

test('a broken request leaves no file', async (t) => {
  const tiny = await start(t);
  const head = '--B\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nabc';
  assert.equal((await tiny.raw(head)).code, 'malformed');
  assert.equal((await tiny.raw('{}', 'application/json')).code, 'not-multipart');
  assert.equal((await tiny.post([['file', '', '']])).code, 'no-file');
  await until(() => !tiny.in('work').length);
  const socket = tiny.begin(head);
  await until(() => tiny.in('work').some((name) => tiny.in(`work/${name}`).length));
  socket.destroy();
  await until(() => !tiny.in('work').length);
  assert.deepEqual(tiny.in('files'), []);
});

test('removes chunks that were abandoned a day ago', async (t) => {
  t.mock.timers.enable({ apis: ['setInterval'] });
  const tiny = await start(t);
  await tiny.chunk(bytes(2500), 0, { id: 'old' });
  await until(() => tiny.in('work').length === 1);
  const [old] = tiny.in('work');
  utimesSync(join(tiny.dir, 'work', old), 1, 1);
  await tiny.chunk(bytes(2500), 0);
  await until(() => tiny.in('work').length === 2);
  t.mock.timers.tick(3600_000);
  await until(() => !tiny.in('work').includes(old));
  assert.equal(tiny.in('work').length, 1);
});

test('answers where it is mounted, and passes other requests on', async (t) => {
  const tiny = createTinyReceiver({ dir: tempDir() });
  const { origin, close } = await listen((req, res) => {
    // As Express does for `app.use('/api', tiny)`.
    Object.assign(req, { originalUrl: req.url, url: req.url.replace('/api', '') });
    tiny(req, res, () => res.writeHead(418).end());
  });
  t.after(close);
  const client = clientOf(`${origin}/api/uploads`);
  const record = await client.upload(bytes(5));
  assert.deepEqual(
    [record.url, await client.download(record)],
    [`/api/uploads/${record.id}`, bytes(5)],
  );
  assert.equal((await client.call('/api/other')).status, 418);
});

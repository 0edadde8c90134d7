// Requests that are within the limits, against a process with a heap of 256 MB.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { appendFileSync, truncateSync } from 'node:fs';
import { test } from 'node:test';
import { bytes, MiB, tempDir } from '../support/bytes.js';
import { filesIn, startApp } from '../support/receiver.js';
import { until } from '../support/servers.js';

const ID = '0123456789abcdef';
const json = (text) => ['info', text, 'blob', 'application/json'];
const FILE = ['file', 'x', 'a'];

async function start(t, dir = tempDir()) {
  const app = await startApp(t, dir, { flags: ['--max-old-space-size=256'] });
  // It listens before it has made its folders.
  await until(() => app.output().includes('ready'));
  return app;
}

test('JSON that is many values, or deep, is refused before anything is stored', async (t) => {
  const app = await start(t);
  const many = `[${'{},'.repeat(349_000)}{}]`;
  const deep = '['.repeat(20_000) + ']'.repeat(20_000);
  const replies = [
    await app.post([...Array(15).fill(json(many)), FILE]),
    await app.post([json(deep), FILE]),
    await app.post([...Array(15).fill(['text', '\x01'.repeat(MiB)]), FILE]),
    await app.resumable(`/${ID}`, {
      name: 'a',
      size: 1,
      fields: JSON.parse(`${'['.repeat(500)}${']'.repeat(500)}`),
    }),
  ];
  assert.deepEqual(
    [replies.map(({ code }) => code), await app.list()],
    [Array(4).fill('field-too-large'), []],
  );
  const usual = JSON.stringify(Array.from({ length: 10_000 }, (_, id) => ({ id, tag: '[[{"' })));
  assert.equal(
    (await app.post([json(usual), ...Array(15).fill(['text', 'x'.repeat(MiB)]), FILE])).status,
    201,
  );
});

test("slow clients with large fields are told to come back, and don't hold up others", async (t) => {
  const app = await start(t);
  const field = `--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n${'é'.repeat(MiB / 2 - 2)}報\r\n`;
  const sockets = Array.from({ length: 18 }, () => app.begin(`${field.repeat(15)}--B\r\n`, 1e8));
  const replies = [];
  for (const socket of sockets) socket.once('data', (data) => replies.push(String(data)));
  await until(() => replies.length >= 15);
  for (const reply of replies) assert.match(reply, /^HTTP\/1.1 503[^]*retry-after/i);
  assert.equal((await app.post([['title', 'Hi'], FILE])).status, 201);
  for (const socket of sockets) socket.destroy();
  await until(
    async () =>
      (await app.post([...Array(15).fill(['text', 'x'.repeat(MiB)]), FILE])).status === 201,
  );
});

test('a record holds on to nothing of its request', async (t) => {
  const app = await startApp(t, tempDir(), { flags: ['--max-old-space-size=40'] });
  const type = `application/vnd.example;${'x'.repeat(1e6)}`;
  for (let index = 0; index < 60; index++) {
    const files = [
      { id: ID + index, name: 'a', size: 1, type, md5: '9dd4e461268c8034f5c8564e155c67a6' },
    ];
    assert.equal(
      (await app.resumable('', { files }, 'x')).body.files[0].type,
      'application/vnd.example',
    );
  }
});

test('a log of 20,000 scattered ranges opens, and takes only chunks that close gaps', async (t) => {
  const dir = tempDir();
  const data = bytes(80_010);
  const first = await start(t, dir);
  await first.session(ID, data).open();
  await first.kill();
  const path = (name) => filesIn(dir, 'partial').find((found) => found.endsWith(name));
  const ranges = Array.from({ length: 20_000 }, (_, index) => ((index * 7919) % 20_000) * 4).map(
    (start) => ({ start, end: start + 1, md5: '' }),
  );
  appendFileSync(path('log.jsonl'), ranges.map((line) => `\n${JSON.stringify(line)}`).join(''));
  truncateSync(path('data'), 80_000);
  const upload = (await start(t, dir)).session(ID, data);
  assert.equal((await upload.open()).body.received.length, 20_000);
  assert.deepEqual(
    [(await upload.chunk(80_005, 80_006)).status, (await upload.chunk(0, 80_010)).status],
    [400, 200],
  );
});

test('a crowd of stalled requests delays nobody for long, and all can finish', async (t) => {
  const app = await start(t);
  const body =
    '--B\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nhello\r\n--B--\r\n';
  const sockets = Array.from({ length: 150 }, () => app.begin(body.slice(0, -12), body.length));
  await until(() => filesIn(app.dir, 'incoming').length === 150);
  assert.equal((await app.upload('x')).size, 1);
  for (const socket of sockets) socket.write(body.slice(-12));
  for (const reply of await Promise.all(sockets.map((socket) => once(socket, 'data'))))
    assert.match(String(reply), /^HTTP\/1.1 201/);
});

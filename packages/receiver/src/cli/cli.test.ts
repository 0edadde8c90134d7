import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { bytes, MiB, tempDir } from '../../../../test/support/bytes.js';
import { clientOf, filesIn } from '../../../../test/support/receiver.js';
import { startCli, startProcess } from '../../../../test/support/servers.js';

const ID = '0123456789abcdef';

test('it binds loopback, and refuses pages of other origins', async (t) => {
  const cli = await startCli(
    tempDir(),
    '--allow-origin',
    'https://app.example/',
    '--max-file-size',
    '1 KiB',
  );
  t.after(cli.kill);
  assert.match(cli.url, /^http:\/\/127\.0\.0\.1:/);
  const client = clientOf(cli.url);
  const from = (origin, size = 1024) =>
    client.post([['file', bytes(size), 'a']], '', { headers: { origin } });
  for (const origin of ['https://other.example', 'null'])
    assert.equal((await from(origin)).code, 'origin-not-allowed');
  assert.deepEqual(await client.list(), []);
  const [allowed, tooLarge] = [
    await from('https://app.example'),
    await from('https://app.example', 1025),
  ];
  assert.deepEqual([allowed.status, tooLarge.status], [201, 413]);
  assert.equal(tooLarge.headers.get('access-control-allow-origin'), 'https://app.example');
  const [rebound] = await once(get(cli.url, { headers: { host: 'other.example' } }), 'response');
  assert.equal(rebound.resume().statusCode, 403);
});

test('a bad flag is named', () => {
  for (const flag of ['--port', '--max-file-size', '--allow-origin', '--nope']) {
    const { status, stderr } = spawnSync(process.execPath, ['dist/node/cli.js', flag, 'banana'], {
      encoding: 'utf8',
    });
    assert.equal(status, 1);
    assert.ok(stderr.includes(flag), stderr);
  }
});

test('acknowledged chunks and files survive kill -9 and torn logs', async (t) => {
  const dir = tempDir();
  const data = bytes(3000);
  const first = await startCli(dir);
  const before = clientOf(first.url);
  const record = await before.upload('whole');
  await before.call((await before.upload('deleted')).url, { method: 'DELETE' });
  await before.session(ID, data).open();
  await before.session(ID, data).chunk(1000, 2000);
  await first.kill();
  for (const log of [
    join(dir, 'records.jsonl'),
    filesIn(dir, 'partial').find((path) => path.endsWith('.jsonl')),
  ])
    appendFileSync(log, '\n{"torn":');

  const second = await startCli(dir);
  t.after(second.kill);
  const after = clientOf(second.url);
  const upload = after.session(ID, data);
  assert.deepEqual(await after.list(), [record]);
  assert.deepEqual((await upload.open()).body.received, [[1000, 2000]]);
  await upload.chunk(0, 1000);
  await upload.chunk(2000, 3000);
  assert.deepEqual(await after.download((await upload.finish()).body.file), data);
});

test('with no room to write, it answers 507 and damages nothing', async (t) => {
  const dir = tempDir();
  // A limit on file size makes writes fail part of the way through, as a full disk does.
  const script = 'ulimit -f 1024; exec "$0" dist/node/cli.js --port 0 --dir "$1"';
  const cli = await startProcess('bash', ['-c', script, process.execPath, dir], /http:\S+/);
  t.after(cli.kill);
  const client = clientOf(cli.match[0]);
  const record = await client.upload('kept');
  const whole = await client.post([['file', bytes(2 * MiB), 'a']]);
  assert.deepEqual([whole.status, whole.code], [507, 'disk-full']);
  const upload = client.session(ID, bytes(2 * MiB));
  await upload.open();
  await upload.chunk(0, 900_000);
  assert.equal((await upload.chunk(900_000, 1_800_000)).status, 507);
  assert.deepEqual((await upload.open()).body.received, [[0, 900_000]]);
  assert.deepEqual([await client.list(), filesIn(dir, 'incoming')], [[record], []]);
});

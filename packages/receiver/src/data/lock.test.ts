import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bytes, tempDir } from '../../../../test/support/bytes.js';
import { clientOf, filesIn, startApp, startReceiver } from '../../../../test/support/receiver.js';
import { listen, startCli, until } from '../../../../test/support/servers.js';
import { createReceiver } from '../index.js';

const ID = '0123456789abcdef';
const isReady = (app) => app.output().includes('ready');
const contents = (dir) => [
  readdirSync(dir, { recursive: true }),
  filesIn(dir, '').map((path) => statSync(path).mtimeMs),
];

/** Its own process ids, mounts and host name, as in a container. */
const CONTAINER = ['unshare', '--pid', '--mount', '--uts', '--fork'];
const canContain = spawnSync(CONTAINER[0], [...CONTAINER.slice(1), 'true']).status === 0;

for (const [where, dir, wrapper] of [
  ['at a long path', join(tempDir(), 'long'.repeat(40)), []],
  ['in another container', tempDir(), CONTAINER],
]) {
  test(
    `a second process ${where} touches nothing, says why, and takes over after kill -9`,
    { skip: wrapper.length > 0 && !canContain && 'Namespaces need root, on Linux.' },
    async (t) => {
      const first = await startApp(t, dir, { wrapper });
      const record = await first.upload('kept');
      await first.call((await first.upload('deleted')).url, { method: 'DELETE' });
      const before = contents(dir);
      // Frozen, it still has the directory.
      process.kill(-first.pid, 'SIGSTOP');
      const second = await startApp(t, dir, { wrapper });
      const { status, headers, code } = await second.post([['file', 'x', 'a']]);
      assert.deepEqual([status, headers.get('retry-after'), code], [503, '1', 'directory-locked']);
      await until(() => /Another process has/.test(second.output()));
      assert.deepEqual([contents(dir), isReady(second)], [before, false]);
      await first.kill();
      await until(() => isReady(second));
      assert.deepEqual(await second.list(), [record]);
    },
  );
}

test('of several processes that start together, one at a time has the directory', async (t) => {
  const dir = tempDir();
  const apps = new Set(await Promise.all([1, 2, 3, 4].map(() => startApp(t, dir))));
  for (let stored = 0; apps.size; stored++) {
    const holder = await until(() => [...apps].find(isReady));
    const replies = await Promise.all([...apps].map((app) => app.post([['file', 'x', 'a']])));
    assert.deepEqual(
      [replies.filter(({ status }) => status === 201).length, (await holder.list()).length],
      [1, stored + 1],
    );
    apps.delete(holder);
    await holder.kill();
  }
});

test("another machine's lock holds for as long as it is renewed, and a lost lock stops the work", async (t) => {
  const dir = tempDir();
  const theirs = join(dir, 'lock-00000000-00000000');
  writeFileSync(theirs, '');
  const app = await startApp(t, dir);
  assert.equal((await app.call('')).code, 'directory-locked');
  utimesSync(theirs, 1, 1);
  await until(() => isReady(app));
  assert.equal((await app.call('')).status, 200);
  rmSync(
    join(
      dir,
      readdirSync(dir).find((name) => name.startsWith('lock-')),
    ),
  );
  assert.match((await app.call('')).body.error.message, /lost its lock/);
});

test('a second receiver in one process, as on a hot reload, shares the directory', async (t) => {
  const first = await startReceiver(t);
  const data = bytes(1000);
  await first.session(ID, data).open();
  await first.session(ID, data).chunk(0, 500);
  // The built package stands for modules that were loaded anew.
  const reloaded = (await import('../../../../dist/node/receiver.js')).createReceiver({
    dir: join(first.dir, '.'),
    authorize: () => 'ann',
    limits: { maxOpenUploads: 1 },
  });
  const { origin, close } = await listen(reloaded);
  t.after(close);
  const second = clientOf(`${origin}/uploads`);
  assert.equal((await second.session(`${ID}2`, data).open()).code, 'too-many-uploads');
  await second.session(ID, data).chunk(500, 1000);
  const { file } = (await first.session(ID, data).finish()).body;
  await first.close();
  assert.deepEqual(await second.download(file), data);
  await reloaded.close();

  rmSync(first.dir, { recursive: true });
  mkdirSync(first.dir);
  assert.deepEqual(await (await startReceiver(t, { dir: first.dir })).list(), []);
});

test('close lets a running request end, refuses new ones, and frees the lock', async (t) => {
  let pass;
  const first = await startReceiver(t, {
    authorize: undefined,
    onStored: () => new Promise((resolve) => (pass = resolve)),
  });
  const uploading = first.upload('slow');
  await until(() => pass);
  const second = await startApp(t, first.dir);
  const closed = first.close();
  assert.deepEqual(
    [(await first.call('')).code, (await second.call('')).code],
    ['closing', 'directory-locked'],
  );
  pass();
  await closed;
  await until(() => isReady(second));
  assert.deepEqual(await second.list(), [await uploading]);

  const waiting = createReceiver({ dir: first.dir });
  await waiting.close();
  await assert.rejects(waiting.ready);
});

test('on SIGTERM the command finishes the upload that it is taking', async (t) => {
  const dir = tempDir();
  const cli = await startCli(dir);
  t.after(cli.kill);
  const body =
    '--B\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nhello\r\n--B--\r\n';
  const socket = clientOf(cli.url).begin(body.slice(0, -12), body.length);
  await until(() => filesIn(dir, 'incoming').length);
  process.kill(cli.pid, 'SIGTERM');
  await until(() =>
    fetch(cli.url).then(
      ({ status }) => status === 503,
      () => true,
    ),
  );
  socket.write(body.slice(-12));
  assert.match(String(await once(socket, 'data')), /^HTTP\/1.1 201/);
  assert.equal(await cli.exitCode, 0);
  assert.deepEqual(
    readdirSync(dir).filter((name) => name.startsWith('lock')),
    [],
  );
});

import assert from 'node:assert/strict';
import {
  appendFileSync,
  cpSync,
  existsSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bytes, KiB, md5, tempDir } from '../../../../test/support/bytes.js';
import { startReceiver } from '../../../../test/support/receiver.js';
import { NO_MOUNT, smallDisk } from '../../../../test/support/small-disk.js';

const ID = '0123456789abcdef';
const names = async (receiver) => (await receiver.list()).map(({ name }) => name).join('');
const reports = ({ errors }) => errors.map(({ message }) => message).join('\n');

/** Stops the receiver, does something to its directory, and starts another. */
async function restart(t, receiver, meanwhile = () => {}, options = {}) {
  await receiver.close();
  meanwhile(join(receiver.dir, 'records.jsonl'));
  return startReceiver(t, { dir: receiver.dir, ...options });
}

test('a line with a bad byte is reported and kept, with its bytes, until it is mended', async (t) => {
  for (const [at, byte] of [
    ['{', 0],
    ['"md5', 0xff],
    ['5":"', 10],
    ['}', 120],
  ]) {
    let receiver = await startReceiver(t);
    const [, , last] = [
      await receiver.upload('a', 'a'),
      await receiver.upload('b', 'b'),
      await receiver.upload('c', 'c'),
    ];
    let place, was;
    const patch = (path, value) => {
      const data = readFileSync(path);
      place ??= data.indexOf(at, data.indexOf('\n', 1));
      [was, data[place]] = [data[place], value];
      writeFileSync(path, data);
    };
    receiver = await restart(t, receiver, (path) => patch(path, byte));
    await receiver.call(last.url, { method: 'DELETE' });
    receiver = await restart(t, receiver);
    assert.match(reports(receiver), /records.jsonl has damaged lines.*Lines: 3/);
    assert.equal(await names(receiver), 'a');
    receiver = await restart(t, receiver, (path) => patch(path, was));
    assert.deepEqual([await names(receiver), reports(receiver)], ['ab', '']);
    assert.equal(String(await receiver.download((await receiver.list())[1])), 'b');
  }
});

test('a last line that lacks only its last byte is reported and kept', async (t) => {
  let receiver = await startReceiver(t);
  await receiver.upload('a', 'a');
  receiver = await restart(t, receiver, (path) => truncateSync(path, statSync(path).size - 1));
  assert.match(reports(receiver), /damaged lines/);
  assert.equal(await names(await restart(t, receiver, (path) => appendFileSync(path, '}'))), 'a');
});

test('a last line that a crash tore is no damage', async (t) => {
  let receiver = await startReceiver(t);
  await receiver.upload('a', 'a');
  receiver = await restart(t, receiver, (path) => appendFileSync(path, '\n{"name":"b","si'));
  await receiver.upload('c', 'c');
  receiver = await restart(t, receiver);
  assert.deepEqual([await names(receiver), reports(receiver)], ['ac', '']);
});

for (const [harm, act] of Object.entries({
  gone: rmSync,
  'cut short': (path) => truncateSync(path, 10),
  altered: (path) => writeFileSync(path, bytes(1000, 'other')),
})) {
  test(`bytes that are ${harm} give no instant upload`, async (t) => {
    const receiver = await startReceiver(t);
    await receiver.upload(bytes(1000));
    act(receiver.in('files')[0]);
    const upload = receiver.session(ID, bytes(1000));
    await upload.open();
    assert.deepEqual((await upload.finish()).body, { received: [] });
    await upload.chunk(0, 1000);
    assert.deepEqual(await receiver.download((await upload.finish()).body.file), bytes(1000));
  });
}

test('after an older records.jsonl is restored, what differs is reported and nothing is removed', async (t) => {
  let receiver = await startReceiver(t);
  const old = await receiver.upload('old');
  const backup = join(tempDir(), 'backup');
  cpSync(join(receiver.dir, 'records.jsonl'), backup);
  await receiver.call(old.url, { method: 'DELETE' });
  await receiver.upload('new');
  receiver = await restart(t, receiver, (path) => cpSync(backup, path));
  const [orphan] = receiver.in('files');
  assert.match(
    reports(receiver),
    new RegExp(`lacks the bytes.*${old.id}.\n.*orphaned.*${orphan.slice(-32)}`),
  );
  assert.equal(String(readFileSync(orphan)), 'new');
});

test('a really full disk can be freed, and a failed compaction leaves nothing', async (t) => {
  const disk = smallDisk(2048 * KiB);
  if (!disk) return t.skip(NO_MOUNT);
  const removed = [];
  const options = { onRemoved: ({ name }) => removed.push(name) };
  let receiver = await startReceiver(t, { dir: join(disk.root, 'uploads'), ...options });
  const large = await receiver.upload(bytes(500 * KiB), 'large');
  const empty = await receiver.upload('', 'empty');
  await receiver.post(Array.from({ length: 200 }, () => ['file', '', 'n'.repeat(200)]));
  // So that not even one more line fits.
  receiver = await restart(
    t,
    receiver,
    (path) => appendFileSync(path, '\n'.repeat(4096 - (statSync(path).size % 4096))),
    options,
  );
  disk.fill();
  assert.equal((await receiver.post([['file', 'x', 'a']])).code, 'disk-full');
  assert.equal((await receiver.call(empty.url, { method: 'DELETE' })).status, 204);
  assert.deepEqual(removed, ['empty']);

  receiver = await restart(t, receiver);
  assert.equal((await receiver.call(empty.url)).status, 404);
  assert.equal((await receiver.call(large.url, { method: 'DELETE' })).status, 204);
  disk.fill(16 * KiB);
  receiver = await restart(t, receiver);
  assert.deepEqual(
    [existsSync(join(receiver.dir, 'records.jsonl.new')), disk.free() >= 12 * KiB],
    [false, true],
  );
  disk.empty();
  assert.equal((await receiver.upload('again')).md5, md5('again'));
  assert.equal((await (await restart(t, receiver)).list()).length, 201);
});

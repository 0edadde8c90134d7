import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { bytes, md5 } from '../../../../test/support/bytes.js';
import { startReceiver } from '../../../../test/support/receiver.js';
import { until } from '../../../../test/support/servers.js';

const ID = '0123456789abcdef';
const DATA = bytes(1000);

async function store(client, id = ID, data = DATA) {
  const upload = client.session(id, data);
  await upload.open();
  await upload.chunk(0, data.length);
  return (await upload.finish()).body.file;
}

test('overlapping chunks in any order are reported exactly, and make an equal file', async (t) => {
  const receiver = await startReceiver(t, { instant: false });
  let run = 0;
  const range = fc
    .tuple(fc.nat(999), fc.integer({ min: 1, max: 300 }))
    .map(([start, length]) => [start, Math.min(1000, start + length)]);
  await fc.assert(
    fc.asyncProperty(fc.array(range, { maxLength: 6 }), async (ranges) => {
      const upload = receiver.session(ID + run++, DATA);
      await upload.open();
      await Promise.all(ranges.map(([start, end]) => upload.chunk(start, end)));
      const cover = (list) =>
        Array.from(DATA, (_, at) => list.some(([start, end]) => start <= at && at < end));
      assert.deepEqual(cover((await upload.open()).body.received), cover(ranges));
      await upload.chunk(0, 1000);
      assert.deepEqual(await receiver.download((await upload.finish()).body.file), DATA);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('a damaged chunk or description is refused, and spoils nothing', async (t) => {
  const receiver = await startReceiver(t);
  const upload = receiver.session(ID, DATA);
  await upload.open();
  await upload.chunk(0, 500);
  assert.equal((await upload.chunk(0, 1000, bytes(1000, 'other'))).code, 'damaged');
  assert.equal(
    (
      await receiver.post(
        [
          ['meta', '{}'],
          ['check', md5('{ }')],
        ],
        `resumable/${ID}`,
      )
    ).code,
    'damaged',
  );
  assert.deepEqual((await upload.finish()).body, { received: [[0, 500]] });
  assert.equal((await receiver.session(ID, bytes(1001)).chunk(500, 1001)).status, 400);
  await upload.chunk(500, 1000);
  assert.deepEqual(await receiver.download((await upload.finish()).body.file), DATA);
});

test('chunks of two versions of a file never become a file', async (t) => {
  const receiver = await startReceiver(t);
  const [old, edited] = [receiver.session(ID, DATA), receiver.session(ID, bytes(1000, 'edited'))];
  await old.open();
  await old.chunk(0, 500);
  await edited.chunk(500, 1000);
  assert.equal((await edited.finish()).code, 'digest-mismatch');
  assert.deepEqual([await receiver.list(), receiver.in('partial')], [[], []]);
});

test('two finishes at once both get the one record, and copy nothing', async (t) => {
  let announced = 0;
  const receiver = await startReceiver(t, { onStored: () => announced++ });
  const upload = receiver.session(ID, DATA);
  await upload.open();
  await upload.chunk(0, 1000);
  const { ino } = statSync(receiver.in('partial').find((path) => path.endsWith('data')));
  const replies = await Promise.all([upload.finish(), upload.finish()]);
  assert.deepEqual(replies[0].body, replies[1].body);
  assert.deepEqual([await receiver.list(), announced], [[replies[0].body.file], 1]);
  assert.deepEqual(
    receiver.in('files').map((path) => statSync(path).ino),
    [ino],
  );
});

test('an instant upload gets its own record, which outlives the first', async (t) => {
  const receiver = await startReceiver(t);
  const first = await store(receiver);
  const again = receiver.session(`${ID}2`, DATA, 'copy.bin');
  assert.equal((await again.open()).body.sameSize, true);
  const { file, instant } = (await again.finish()).body;
  assert.deepEqual([file.name, instant, receiver.in('files').length], ['copy.bin', true, 1]);
  await receiver.call(first.url, { method: 'DELETE' });
  assert.deepEqual(await receiver.download(file), DATA);
  await receiver.call(file.url, { method: 'DELETE' });
  assert.deepEqual(receiver.in('files'), []);
});

test('instant upload can be turned off', async (t) => {
  const receiver = await startReceiver(t, { instant: false });
  await store(receiver);
  const again = receiver.session(`${ID}2`, DATA);
  assert.equal((await again.open()).body.sameSize, false);
  assert.deepEqual((await again.finish()).body, { received: [] });
});

test('a digest or an upload id gives another owner nothing', async (t) => {
  const receiver = await startReceiver(t);
  await store(receiver);
  const open = receiver.session(`${ID}2`, DATA);
  await open.open();
  await open.chunk(0, 10);
  const bob = receiver.as('bob');
  assert.deepEqual((await bob.session(ID, DATA).open()).body, {
    received: [],
    crc32: true,
    sameSize: false,
  });
  assert.deepEqual((await bob.session(ID, DATA).finish()).body, { received: [] });
  assert.equal((await bob.session(`${ID}2`, DATA).chunk(10, 20)).code, 'no-such-upload');
  await bob.call(`resumable/${ID}2`, { method: 'DELETE' });
  assert.deepEqual((await open.open()).body.received, [[0, 10]]);
});

test('a batch that is repeated stores each file once, and one bad file fails alone', async (t) => {
  const receiver = await startReceiver(t);
  const files = ['a', 'b', 'c'].map((name) => ({ id: ID + name, name, size: 1, md5: md5(name) }));
  const first = await receiver.resumable('', { files }, 'a', 'X', 'c');
  assert.deepEqual(
    first.body.files.map((file) => file.name ?? file.error.code),
    ['a', 'damaged', 'c'],
  );
  const second = await receiver.resumable('', { files }, 'a', 'b', 'c');
  assert.equal(second.body.files[0].id, first.body.files[0].id);
  assert.deepEqual((await receiver.list()).map((file) => file.name).sort(), ['a', 'b', 'c']);
});

test('open uploads and their declared bytes are limited for each owner', async (t) => {
  const receiver = await startReceiver(t, { limits: { maxOpenUploads: 2, maxOpenBytes: 2500 } });
  const open = (client, id, size) => client.session(ID + id, bytes(size)).open();
  const replies = await Promise.all([1, 2, 3].map((id) => open(receiver, id, 10)));
  assert.deepEqual(replies.map(({ status }) => status).sort(), [200, 200, 429]);
  assert.equal((await open(receiver.as('bob'), 1, 2000)).status, 200);
  assert.equal((await open(receiver.as('bob'), 2, 501)).code, 'too-many-uploads');
  await receiver.as('bob').call(`resumable/${ID}1`, { method: 'DELETE' });
  assert.equal((await open(receiver.as('bob'), 2, 501)).status, 200);
});

test('an abandoned upload is swept', async (t) => {
  const receiver = await startReceiver(t, { limits: { uploadExpiry: 50 } });
  const upload = receiver.session(ID, DATA);
  assert.equal((await upload.open()).status, 200);
  await until(async () => (await upload.finish()).code === 'no-such-upload');
  assert.deepEqual(receiver.in('partial'), []);
});

test('a chunk may come with a CRC-32, beside chunks with an MD5', async (t) => {
  const receiver = await startReceiver(t);
  const upload = receiver.session(ID, DATA);
  assert.equal((await upload.open()).body.crc32, true);
  const piece = DATA.subarray(300);
  const send = (crc, data = piece) =>
    receiver.resumable(`/${ID}/chunks`, { offset: 300, crc32: crc }, data);
  assert.equal((await send(crc32(piece), bytes(700, 'other'))).code, 'damaged');
  assert.equal((await send(null)).code, 'damaged');
  assert.equal((await send(null, Buffer.alloc(0))).code, 'damaged');
  assert.deepEqual((await upload.open()).body.received, []);
  await upload.chunk(0, 500);
  assert.equal((await send(crc32(piece))).status, 200);
  assert.deepEqual(await receiver.download((await upload.finish()).body.file), DATA);
});

test('chunks past what is held in memory arrive whole all the same', async (t) => {
  const receiver = await startReceiver(t);
  const data = bytes(45 * 2 ** 20);
  const upload = receiver.session(ID, data);
  await upload.open();
  const cuts = [0, 5, 10, 45].map((mib) => mib * 2 ** 20);
  await Promise.all([0, 1, 2].map((index) => upload.chunk(cuts[index], cuts[index + 1])));
  assert.equal(md5(await receiver.download((await upload.finish()).body.file)), md5(data));
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bytes } from '../../../../test/support/bytes.js';
import { startReceiver } from '../../../../test/support/receiver.js';

function chunk(client, data, index, { chunkSize = 100, ...more } = {}) {
  const fields = {
    id: 'WU_FILE_0',
    name: 'a.bin',
    size: data.length,
    chunks: Math.ceil(data.length / chunkSize),
    chunk: index,
    ...more,
  };
  return client.post([
    ['file', data.subarray(index * chunkSize, (index + 1) * chunkSize), 'a.bin'],
    ...Object.entries(fields),
  ]);
}
const [A, B] = [bytes(250, 'a'), bytes(250, 'b')];

test('chunks in any order, with repeats, make one equal file', async (t) => {
  const receiver = await startReceiver(t);
  let run = 0;
  const orders = fc.record({
    size: fc.integer({ min: 101, max: 600 }),
    picks: fc.array(fc.nat(), { maxLength: 8 }),
  });
  await fc.assert(
    fc.asyncProperty(orders, async ({ size, picks }) => {
      const client = receiver.as(`user${run++}`);
      const count = Math.ceil(size / 100);
      const order = [...picks, ...Array(count).keys()].map((pick) => count - 1 - (pick % count));
      const replies = await Promise.all(order.map((index) => chunk(client, bytes(size), index)));
      assert.ok(replies.every(({ status }) => status === 201 || status === 202));
      assert.deepEqual(await Promise.all((await client.list()).map(client.download)), [
        bytes(size),
      ]);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('the last two chunks at once make one file, and a repeat of either gets its record', async (t) => {
  const receiver = await startReceiver(t);
  assert.deepEqual((await chunk(receiver, A, 0)).body.files, []);
  await Promise.all([chunk(receiver, A, 1), chunk(receiver, A, 2)]);
  const files = await receiver.list();
  assert.equal(files.length, 1);
  for (const index of [1, 2]) assert.deepEqual((await chunk(receiver, A, index)).body.files, files);
});

test('other bytes under the same name and size never mix', async (t) => {
  const receiver = await startReceiver(t);
  const bob = receiver.as('bob');
  const [C, D] = [bytes(250, 'c'), bytes(250, 'd')];
  for (const index of [2, 0, 1]) {
    await chunk(receiver, A, index);
    await chunk(bob, B, index);
    await chunk(receiver, C, index, { id: 'WU_FILE_1' });
    await chunk(receiver, D, index, { lastModifiedDate: 'later' });
  }
  assert.deepEqual(await Promise.all((await receiver.list()).map(receiver.download)), [A, C, D]);
  assert.deepEqual(await Promise.all((await bob.list()).map(bob.download)), [B]);
});

test('two files that nothing tells apart both fail rather than mix', async (t) => {
  const receiver = await startReceiver(t);
  await chunk(receiver, A, 0);
  for (const [data, index] of [
    [B, 0],
    [B, 1],
    [A, 2],
  ])
    assert.equal((await chunk(receiver, data, index)).code, 'conflict');
  assert.deepEqual(await receiver.list(), []);
});

test('a finished id can be used again, for other bytes or after a delete', async (t) => {
  const receiver = await startReceiver(t);
  const send = async (data) =>
    [
      await chunk(receiver, data, 0),
      await chunk(receiver, data, 1),
      await chunk(receiver, data, 2),
    ][2].body.files[0];
  await send(A);
  await receiver.call((await send(B)).url, { method: 'DELETE' });
  await send(B);
  assert.deepEqual(await Promise.all((await receiver.list()).map(receiver.download)), [A, B]);
});

test('numbers that make no file are refused', async (t) => {
  const receiver = await startReceiver(t, { limits: { maxFileSize: 1000 } });
  for (const more of [{ chunk: 3 }, { chunk: -1 }, { chunks: 9 }, { chunks: 0 }, { size: 'x' }]) {
    assert.equal((await chunk(receiver, A, 0, more)).status, 400, JSON.stringify(more));
  }
  assert.equal((await chunk(receiver, bytes(1001), 0)).code, 'file-too-large');
  assert.deepEqual(receiver.in('partial'), []);
});

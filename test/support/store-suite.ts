import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { bytes, diskFile, md5, MiB } from './bytes.js';
import { startReceiver } from './receiver.js';

/** What every store must do. `create(t)` gives a new, empty one. */
export function storeSuite(name, create) {
  const key = (seed) => md5(String(seed));
  const read = async (store, ...what) => buffer(await store.read(...what));

  test(`${name}: gives back what was put, and leaves the source`, async (t) => {
    const store = await create(t);
    const sizes = [1, 65_536, 65_537, 3 * MiB];
    await Promise.all(
      sizes.map(async (size) => {
        const path = await diskFile('source', bytes(size));
        await store.put(key(size), path);
        assert.ok(existsSync(path));
      }),
    );
    for (const size of sizes) assert.equal(md5(await read(store, key(size))), md5(bytes(size)));
  });

  test(`${name}: reads ranges`, async (t) => {
    const store = await create(t);
    await store.put(key(1), await diskFile('source', bytes(MiB)));
    for (const [start, end] of [
      [0, 0],
      [5, 70_000],
      [MiB - 1, MiB - 1],
    ]) {
      assert.deepEqual(
        await read(store, key(1), { start, end }),
        bytes(MiB).subarray(start, end + 1),
      );
    }
  });

  test(`${name}: a put or a remove can be repeated, and an unknown key can't be read`, async (t) => {
    const store = await create(t);
    const path = await diskFile('source', 'hello');
    await store.put(key(1), path);
    await store.put(key(1), path);
    assert.equal(String(await read(store, key(1))), 'hello');
    await store.remove(key(1));
    await store.remove(key(1));
    await assert.rejects(read(store, key(1)));
  });

  test(`${name}: a file round-trips through the receiver`, async (t) => {
    const receiver = await startReceiver(t, { store: await create(t) });
    const [record, empty] = [
      await receiver.upload(bytes(MiB), '报告.bin'),
      await receiver.upload(''),
    ];
    assert.deepEqual(await receiver.list(), [record, empty]);
    assert.equal(md5(await receiver.download(record)), md5(bytes(MiB)));
    assert.equal((await receiver.call(empty.url)).status, 200);
    assert.deepEqual(
      (await receiver.call(record.url, { headers: { range: 'bytes=7-9' } })).data,
      bytes(MiB).subarray(7, 10),
    );
    assert.equal((await receiver.call(record.url, { method: 'DELETE' })).status, 204);
  });
}

import { generateIdentity } from 'age-encryption';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { bytes, MiB, tempDir } from '../../../../test/support/bytes.js';
import { filesIn, startReceiver } from '../../../../test/support/receiver.js';
import { storeSuite } from '../../../../test/support/store-suite.js';
import { diskStore } from '../data/disk-store.js';
import { encryptedStore } from './encrypted-store.js';

const identity = await generateIdentity();

storeSuite('disk', () => diskStore(tempDir()));
storeSuite('encrypted', () => encryptedStore(diskStore(tempDir()), { identity }));

test('an encrypted file shows no plain text, and a wrong key or altered file is an error', async (t) => {
  const root = tempDir();
  const withKey = (key, dir?) =>
    startReceiver(t, { dir, store: encryptedStore(diskStore(root), { identity: key }) });
  const receiver = await withKey(identity);
  const record = await receiver.upload(Buffer.concat([Buffer.from('top secret'), bytes(MiB)]));
  const [path] = filesIn(root, '');
  const sealed = readFileSync(path);
  assert.ok(!sealed.includes('top secret'));
  assert.deepEqual(receiver.in('incoming'), []);

  const other = await generateIdentity();
  assert.equal((await (await withKey(other, receiver.dir)).call(record.url)).code, 'unreadable');
  assert.equal(
    (await (await withKey([other, identity], receiver.dir)).download(record)).length,
    record.size,
  );
  const flipped = Buffer.from(sealed);
  flipped[flipped.length - 100] ^= 1;
  for (const altered of [flipped, sealed.subarray(0, -65_552)]) {
    writeFileSync(path, altered);
    await assert.rejects(receiver.download(record));
  }
});

test('while a store is down, finishing fails retryably and keeps every chunk', async (t) => {
  const disk = diskStore(tempDir());
  let failure = new Error('down');
  const receiver = await startReceiver(t, {
    store: { ...disk, put: (...what) => (failure ? Promise.reject(failure) : disk.put(...what)) },
  });
  const upload = receiver.session('0123456789abcdef', bytes(1000));
  await upload.open();
  await upload.chunk(0, 1000);
  assert.equal((await upload.finish()).status, 503);
  failure = Object.assign(new Error('full'), { code: 'ENOSPC' });
  assert.equal((await upload.finish()).status, 507);
  failure = undefined;
  assert.deepEqual(await receiver.download((await upload.finish()).body.file), bytes(1000));
});

test('a mistyped key fails at the start, and is never printed', () => {
  const mistyped = identity.slice(0, -1) + (identity.endsWith('Q') ? 'P' : 'Q');
  for (const [options, words] of [
    [{ identity: [identity, mistyped] }, /identity 2/],
    [{ identity, recipients: ['age1nope'] }, /recipient 1/],
    [{ identity, recipients: [identity] }, /recipient 1/],
  ]) {
    assert.throws(
      () => encryptedStore(diskStore(tempDir()), options),
      (error) => words.test(error.message) && !inspect(error).includes(identity.slice(20, 40)),
    );
  }
});

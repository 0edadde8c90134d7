import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { bytes, md5, tempDir } from '../../../../test/support/bytes.js';
import { filesIn, startApp, startReceiver } from '../../../../test/support/receiver.js';
import { until } from '../../../../test/support/servers.js';

const ID = '0123456789abcdef';
const DATA = bytes(1000);
const KEY = { headers: { 'idempotency-key': 'k' } };

/** Each way to send a file. Each resolves with the last reply, and can be done again. */
const WAYS = {
  whole: (client, name) => client.post([['file', DATA, name]], '', KEY),
  async chunks(client, name) {
    let reply;
    for (const chunk of [0, 1]) {
      const fields = Object.entries({ id: ID, name, size: 1000, chunks: 2, chunk });
      reply = await client.post([
        ...fields,
        ['file', DATA.subarray(500 * chunk, 500 * chunk + 500), name],
      ]);
    }
    return reply;
  },
  small: (client, name) =>
    client.resumable('', { files: [{ id: ID, name, size: 1000, md5: md5(DATA) }] }, DATA),
  async resumable(client, name) {
    const upload = client.session(ID, DATA, name);
    await upload.open();
    await upload.chunk(0, 1000);
    return upload.finish();
  },
};

for (const [way, send] of Object.entries(WAYS)) {
  test(`${way}: a file that is being scanned can't be listed, served, copied or acknowledged`, async (t) => {
    let scan;
    const receiver = await startReceiver(t, {
      onStored: (file) => new Promise((pass) => (scan = { file, pass })),
    });
    const sending = send(receiver, 'a');
    await until(() => scan);
    const copy = receiver.session(`${ID}2`, DATA);
    assert.deepEqual(
      [
        await receiver.list(),
        (await receiver.call(scan.file.url)).status,
        (await copy.open()).body.sameSize,
        (await copy.finish()).body,
      ],
      [[], 404, false, { received: [] }],
    );
    const repeat = send(receiver, 'a');
    scan.pass();
    assert.deepEqual(
      (await repeat).body.files ?? (await repeat).body.file,
      (await sending).body.files ?? scan.file,
    );
    assert.deepEqual(await receiver.list(), [scan.file]);
  });

  test(`${way}: after a crash in mid-scan, the file is scanned again`, async (t) => {
    const dir = tempDir();
    const first = await startApp(t, dir);
    send(first, 'stuck').catch(() => {});
    await until(() => first.output().includes('scanning'));
    await first.kill();
    const second = await startApp(t, dir, { thorough: true });
    assert.deepEqual([await second.list(), filesIn(dir, 'files')], [[], []]);
    await send(second, 'stuck');
    assert.deepEqual(await Promise.all((await second.list()).map(second.download)), [DATA]);
    assert.match(second.output(), /crash orphaned[^]*scanning stuck/);
    assert.doesNotMatch(second.output(), /removed stuck/);
  });

  test(`${way}: a refusal is heard once, outlives a restart, and frees the bytes and the allowance`, async (t) => {
    let scans = 0;
    const options = {
      limits: { maxOpenUploads: 1 },
      onStored() {
        scans++;
        throw Object.assign(new Error('Infected.'), { status: 422 });
      },
    };
    let receiver = await startReceiver(t, options);
    for (let round = 0; round < 3; round++) {
      const { status, body } = await send(receiver, 'a');
      assert.deepEqual([status, body.error.message, scans], [422, 'Infected.', 1]);
      assert.deepEqual(
        ['files', 'partial', 'incoming']
          .flatMap(receiver.in)
          .filter((path) => !path.endsWith('.jsonl')),
        [],
      );
      await receiver.close();
      receiver = await startReceiver(t, { ...options, dir: receiver.dir });
    }
    assert.equal((await receiver.session(`${ID}2`, DATA).open()).status, 200);
  });

  test(`${way}: a scanner that fails has refused nothing`, async (t) => {
    const failures = [new Error('down'), Object.assign(new Error('Slow down.'), { status: 429 })];
    const receiver = await startReceiver(t, {
      onStored: () => failures.length && Promise.reject(failures.shift()),
    });
    assert.equal((await send(receiver, 'a')).status, 500);
    await send(receiver, 'a');
    await send(receiver, 'a');
    assert.deepEqual(await Promise.all((await receiver.list()).map(receiver.download)), [DATA]);
  });
}

test('onRemoved hears of a sibling of a refused file, and of a deletion', async (t) => {
  const heard = [];
  let open;
  const receiver = await startReceiver(t, {
    onStored({ name }, context) {
      heard.push(`stored ${name}`);
      if (name === 'virus') throw Object.assign(new Error('Infected.'), { status: 422 });
      ({ open } = context);
    },
    onRemoved: ({ name }, { owner }) => heard.push(`removed ${owner}'s ${name}`),
  });
  await receiver.post(['a', 'virus', 'c'].map((name) => ['file', name, name]));
  // As the uploader does, each again by itself.
  const record = await receiver.upload('a', 'a');
  assert.equal((await receiver.post([['file', 'virus', 'virus']])).body.error.message, 'Infected.');
  assert.equal(await text(await open()), 'a');
  await receiver.call(record.url, { method: 'DELETE' });
  assert.deepEqual(heard, [
    'stored a',
    'stored virus',
    "removed ann's a",
    'stored a',
    "removed ann's a",
  ]);
});

test('onRemoved hears after a crash of a file whose sibling was being scanned', async (t) => {
  const dir = tempDir();
  const first = await startApp(t, dir);
  first
    .post([
      ['file', 'a', 'passed'],
      ['file', 'b', 'stuck'],
    ])
    .catch(() => {});
  await until(() => first.output().includes('scanning stuck'));
  await first.kill();
  const second = await startApp(t, dir);
  await until(() => second.output().includes('ready'));
  assert.deepEqual(
    [second.output().match(/removed \w+/g), filesIn(dir, 'files'), filesIn(dir, 'incoming')],
    [['removed passed'], [], []],
  );
});

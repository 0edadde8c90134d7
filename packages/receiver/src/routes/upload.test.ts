import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { bytes, md5, md5Of, MiB } from '../../../../test/support/bytes.js';
import { startReceiver } from '../../../../test/support/receiver.js';
import { until } from '../../../../test/support/servers.js';

const part = (headers, body = 'hello') => `--B\r\n${headers}\r\n\r\n${body}\r\n`;
const filePart = (name, body?) =>
  part(`Content-Disposition: form-data; name="file"; filename="${name}"`, body);
const END = '--B--\r\n';

for (const method of ['POST', 'PUT']) {
  test(`${method} stores files with text and JSON fields in any order`, async (t) => {
    const receiver = await startReceiver(t);
    const [first, second] = [bytes(3 * MiB), Buffer.from('{"a":1}')];
    const { status, body } = await receiver.post(
      [
        ['file', first, 'a.pdf', 'application/pdf'],
        ['title', '报告'],
        ['info', '{"tags":[1]}', 'blob', 'application/json'],
        ['other', second, 'data.json', 'application/json'],
        ['tag', 'x'],
        ['tag', 'y'],
        ['file', '', 'empty.txt'],
      ],
      '',
      { method },
    );
    assert.equal(status, 201);
    assert.deepEqual(body.fields, { title: '报告', info: { tags: [1] }, tag: ['x', 'y'] });
    const [{ id, ...record }] = body.files;
    assert.deepEqual(record, {
      name: 'a.pdf',
      size: first.length,
      type: 'application/pdf',
      md5: md5(first),
      url: `/uploads/${id}`,
    });
    assert.deepEqual(await Promise.all(body.files.map(receiver.download)), [
      first,
      second,
      Buffer.alloc(0),
    ]);
  });
}

test('a name arrives as its base name, and never picks a path', async (t) => {
  const receiver = await startReceiver(t);
  const names = {
    '报告 é😀.txt': '报告 é😀.txt',
    'say %22hi%22.txt': 'say "hi".txt',
    'say \\"hi\\".txt': 'say "hi".txt',
    "it's 100%; a=b.txt": "it's 100%; a=b.txt",
    'C:\\fakepath\\a.txt': 'a.txt',
    '../a': 'a',
    '..': 'file',
    'a%0D%0AX-Evil: 1': 'a\r\nX-Evil: 1',
  };
  for (const [sent, expected] of Object.entries(names)) {
    const [record] = (await receiver.raw(filePart(sent) + END)).body.files;
    assert.equal(record.name, expected);
    const { headers, data } = await receiver.call(record.url);
    assert.equal(String(data), 'hello');
    assert.match(headers.get('content-disposition'), /^attachment; [ -~]+$/);
  }
  for (const path of receiver.in('files')) assert.match(path, /files.[\da-f]{2}.[\da-f]{32}$/);
});

test('a relative path is kept, without any way upwards', async (t) => {
  const receiver = await startReceiver(t);
  const { body } = await receiver.post([
    ['relativePath', 'trip/a.txt'],
    ['relativePath', '/../../etc/b.txt'],
    ['file', 'a', 'a.txt'],
    ['file', 'b', 'b.txt'],
  ]);
  assert.deepEqual(
    body.files.map((file) => file.path),
    ['trip/a.txt', 'etc/b.txt'],
  );
});

test('the same name never overwrites', async (t) => {
  const receiver = await startReceiver(t);
  const records = [await receiver.upload('one'), await receiver.upload('two')];
  assert.deepEqual((await Promise.all(records.map(receiver.download))).map(String), ['one', 'two']);
});

test('an empty file input makes no file', async (t) => {
  const receiver = await startReceiver(t);
  assert.equal((await receiver.raw(filePart('', '') + END)).code, 'no-file');
  assert.equal((await receiver.raw(filePart('', '') + filePart('a') + END)).body.files.length, 1);
  assert.equal((await receiver.list()).length, 1);
});

test('exactly the limit is stored, and more leaves nothing behind', async (t) => {
  const receiver = await startReceiver(t, { limits: { maxFileSize: MiB } });
  assert.deepEqual(await receiver.download(await receiver.upload(bytes(MiB))), bytes(MiB));
  for (const size of [MiB + 1, 50 * MiB]) {
    const { status, body } = await receiver.post([
      ['file', 'fine', 'a'],
      ['file', bytes(size), 'b'],
    ]);
    assert.equal(status, 413);
    assert.match(body.error.message, /1,048,576 bytes/);
  }
  assert.deepEqual([receiver.in('incoming').length, receiver.in('files').length], [0, 1]);
});

test('each limit has its own refusal', async (t) => {
  const limits = {
    maxFiles: 2,
    maxFields: 2,
    maxFieldSize: 10,
    maxHeaderSize: 200,
    maxRequestSize: 5000,
  };
  const receiver = await startReceiver(t, { limits });
  const field = (text) => part('Content-Disposition: form-data; name="a"', text);
  const bodies = {
    'too-many-files': filePart('a').repeat(3),
    'too-many-fields': field('x').repeat(3) + filePart('a'),
    'field-too-large': field('x'.repeat(11)) + filePart('a'),
    'headers-too-large': filePart('n'.repeat(1000)),
    'request-too-large': filePart('a', 'x'.repeat(5000)),
  };
  for (const [code, body] of Object.entries(bodies)) {
    const reply = await receiver.raw(body + END);
    assert.deepEqual([reply.status, reply.code], [413, code]);
  }
  assert.equal(
    (await receiver.raw(field('x'.repeat(10)).repeat(2) + filePart('a').repeat(2) + END)).status,
    201,
  );
});

test('a request that declares too much is refused before its body comes', async (t) => {
  const receiver = await startReceiver(t);
  const [reply] = await once(receiver.begin('', 1e12), 'data');
  assert.match(String(reply), /^HTTP\/1.1 413/);
});

test('an endless field or header is refused without waiting for its end', async (t) => {
  const receiver = await startReceiver(t);
  for (const opening of ['name="a"\r\n\r\n', 'name="']) {
    const socket = receiver.begin(
      `--B\r\nContent-Disposition: form-data; ${opening}${'x'.repeat(3 * MiB)}`,
      1e9,
    );
    assert.match(String(await once(socket, 'data')), /^HTTP\/1.1 413/);
  }
});

test('broken bodies get a 400, store nothing, and the next upload works', async (t) => {
  const receiver = await startReceiver(t);
  const broken = [
    filePart('a'),
    filePart('a') + '--B',
    part('no colon here') + END,
    filePart('good') + part('Content-Type: text/plain') + END,
    filePart('good') + part(' Content-Disposition form-data') + filePart('good') + END,
    filePart('good') + '--B\r\nContent-Disposition: form-data; name="f"\r\n' + END,
    part('Content-Disposition: form-data; name="a"\r\nContent-Type: application/json', '{') +
      filePart('a') +
      END,
    'nothing like a form',
    '',
  ];
  for (const body of broken) assert.equal((await receiver.raw(body)).status, 400, body);
  assert.equal((await receiver.raw('{}', 'application/json')).status, 415);
  assert.deepEqual([await receiver.list(), receiver.in('incoming')], [[], []]);
  assert.equal((await receiver.upload('x')).size, 1);
});

test('a body parses the same wherever the network cuts it', async (t) => {
  const receiver = await startReceiver(t);
  const content = 'x\r\n--\r\n-B--';
  const body = filePart('é.txt', content) + END;
  for (let cut = 1; cut < body.length; cut++) {
    const socket = receiver.begin(body.slice(0, cut), Buffer.byteLength(body)).setNoDelay();
    await receiver.call('?limit=1');
    socket.write(body.slice(cut));
    assert.match(
      String(await once(socket, 'data')),
      new RegExp(`"name":"é.txt".*"md5":"${md5(content)}"`),
      `cut at ${cut}`,
    );
    socket.destroy();
  }
});

test('connections closed mid-body leave no descriptor, temporary file or record', async (t) => {
  const receiver = await startReceiver(t);
  const descriptors = () => (existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd').length : 0);
  await receiver.list();
  const before = descriptors();
  const sockets = Array.from({ length: 20 }, () =>
    receiver.begin(filePart('a', 'x'.repeat(100_000))),
  );
  await until(() => receiver.in('incoming').length === 20);
  assert.deepEqual(await receiver.list(), []);
  for (const socket of sockets) socket.destroy();
  await until(() => !receiver.in('incoming').length && descriptors() <= before + 1);
  assert.deepEqual([await receiver.list(), receiver.in('files'), receiver.errors], [[], [], []]);
});

test('only silence ends a request', async (t) => {
  const receiver = await startReceiver(t, { limits: { idleTimeout: 400 } });
  const head = filePart('a', '').slice(0, -2);
  const moving = receiver.begin(head, head.length + 2000 + 2 + END.length);
  let sent = 0;
  const drip = setInterval(() => moving.write('x') && sent++, 20);
  // Two silent requests in a row outlast the limit twice over.
  for (let round = 0; round < 2; round++)
    assert.match(String(await once(receiver.begin(head), 'data')), /408/);
  clearInterval(drip);
  moving.write(`${'x'.repeat(2000 - sent)}\r\n${END}`);
  assert.match(String(await once(moving, 'data')), /^HTTP\/1.1 201/);
});

test('onStored hears of each file, and its throw takes the request back', async (t) => {
  const heard = [];
  const receiver = await startReceiver(t, {
    async onStored(file, { owner, fields, open }) {
      if (file.name === 'virus') throw Object.assign(new Error('Infected.'), { status: 422 });
      if (file.name === 'bug') throw new Error('secret detail');
      heard.push([file.name, owner, fields.album, await md5Of(await open())]);
    },
  });
  await receiver.post([
    ['album', '7'],
    ['file', 'abc', 'a'],
  ]);
  assert.deepEqual(heard, [['a', 'ann', '7', md5('abc')]]);
  const refused = await receiver.post([
    ['file', 'abc', 'b'],
    ['file', 'x', 'virus'],
  ]);
  assert.deepEqual([refused.status, refused.body.error.message], [422, 'Infected.']);
  assert.doesNotMatch(String((await receiver.post([['file', 'x', 'bug']])).data), /secret/);
  assert.deepEqual([(await receiver.list()).length, receiver.in('files').length], [1, 1]);
});

test('a request that repeats its Idempotency-Key stores nothing more, even at once or after a restart', async (t) => {
  let heard = 0;
  const first = await startReceiver(t, { onStored: () => void heard++ });
  const send = async (client, text = 'same') => {
    const { body } = await client.post([['file', text, 'a.txt']], '', {
      headers: { 'idempotency-key': 'k' },
    });
    return body.files[0].id;
  };
  const [id, twin] = await Promise.all([send(first), send(first)]);
  const others = [await send(first, 'other bytes'), await send(first.as('bob'))];
  assert.deepEqual([twin, others.includes(id), heard], [id, false, 3]);
  await first.close();
  assert.equal(await send(await startReceiver(t, { dir: first.dir })), id);
});

test('two WebUploader pages that send one file with different fields each reach the app', async (t) => {
  const albums = [];
  const receiver = await startReceiver(t, {
    onStored: (_, { fields }) => albums.push(fields.album),
  });
  for (const album of ['a', 'a', 'b', 'b']) {
    for (const chunk of [1, 0]) {
      const fields = { id: 'WU_FILE_0', name: 'x', size: 4, chunks: 2, chunk, part: chunk, album };
      await receiver.post([...Object.entries(fields), ['file', 'xx', 'x']]);
    }
  }
  assert.deepEqual([albums, (await receiver.list()).length], [['a', 'b'], 2]);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bytes, md5, MiB, tempDir } from '../../../../test/support/bytes.js';
import { filesIn } from '../../../../test/support/receiver.js';
import { until } from '../../../../test/support/servers.js';
import { createS3Signer } from '../extras/s3/signer.js';
import { createReceiver } from '../index.js';

const SITE = 'https://site.example';
const authorize = (_req, request) => request.headers.get('x-user');
const requestTo = (path, init = {}) =>
  new Request(SITE + path, {
    ...init,
    duplex: 'half',
    headers: { 'x-user': 'ann', ...init.headers },
  });

test('fetch stores, serves and refuses as the handler does', async () => {
  const receiver = createReceiver({ dir: tempDir(), authorize });
  const { fetch } = receiver;
  const body = new FormData();
  body.append('file', new Blob([bytes(MiB)]), '报告.bin');
  const [{ url }] = (
    await (
      await fetch(requestTo('/uploads', { method: 'POST', body, headers: { origin: SITE } }))
    ).json()
  ).files;
  assert.equal(
    md5(Buffer.from(await (await fetch(requestTo(url))).arrayBuffer())),
    md5(bytes(MiB)),
  );
  await (await fetch(requestTo(url))).body.cancel();
  const statuses = [];
  for (const request of [
    requestTo(url, { method: 'HEAD' }),
    requestTo(url, { headers: { 'if-none-match': '*' } }),
    requestTo(url, { headers: { 'x-user': '' } }),
    requestTo('/uploads', { method: 'POST', body, headers: { origin: 'https://other.example' } }),
    requestTo('/elsewhere'),
    requestTo(url, { method: 'DELETE' }),
  ])
    statuses.push((await fetch(request)).status);
  assert.deepEqual(statuses, [200, 304, 401, 403, 404, 204]);
  await receiver.close();
});

test('a body is written as it comes, and one that breaks off leaves nothing', async () => {
  const dir = tempDir();
  const receiver = createReceiver({ dir });
  await receiver.ready;
  let source;
  const body = new ReadableStream({ start: (controller) => (source = controller) });
  const reply = receiver.fetch(
    requestTo('/uploads', {
      method: 'POST',
      body,
      headers: { 'content-type': 'multipart/form-data; boundary=B' },
    }),
  );
  source.enqueue(
    Buffer.from('--B\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nhello'),
  );
  await until(() => filesIn(dir, 'incoming').length);
  source.error(new Error('The client left.'));
  assert.deepEqual([(await reply).status, filesIn(dir, 'incoming')], [400, []]);
  await receiver.close();
});

test('the signer has fetch too', async () => {
  const signer = createS3Signer({
    authorize,
    bucketUrl: 'http://127.0.0.1:1/bucket',
    accessKeyId: 'a',
    secretAccessKey: 'b',
  });
  const post = async (path, body) =>
    (
      await signer.fetch(
        requestTo(`/uploads/${path}`, { method: 'POST', body: JSON.stringify(body) }),
      )
    ).json();
  const { ticket } = await post('create', { name: 'a', size: 1 });
  assert.match((await post('sign', { ticket, number: 1, md5: md5('x') })).url, /X-Amz-Signature/);
});

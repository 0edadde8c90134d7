/* global test, expect */
import 'upload-zone';
import { Uploader } from 'upload-zone/core';
import { scriptedTransport } from 'upload-zone/testing';

test('a retry, chunks, batches and an empty file', async () => {
  for (const options of [{}, { chunkSize: 2 }, { batchSize: 2 }]) {
    const protocol = scriptedTransport([
      { progress: [0.5], fail: 'network' },
      { delay: 20, status: 201, headers: { A: 'b' } },
    ]);
    const uploader = new Uploader({ protocol, endpoint: '/test', retryDelay: 0, ...options });
    await uploader.add([new File(['hello'], 'a.txt'), new File([], 'empty')]);
    expect((await uploader.start()).succeeded).toHaveLength(2);
    expect(protocol.requests[0].files[0].name).toBe('a.txt');
  }
});

test('rows, a picture and a refusal are rendered', async () => {
  document.body.innerHTML =
    '<form><upload-zone endpoint="/u" multiple accept="image/*"></upload-zone></form>';
  const zone = document.querySelector('upload-zone');
  zone.protocol = scriptedTransport();
  const picture = new File(['x'], 'a.png', { type: 'image/png' });
  await zone.addFiles([picture, picture, new File(['x'], 'b.txt')]);
  await zone.start();
  await zone.updateComplete;
  expect(zone.shadowRoot.querySelector('.notice').textContent).toContain('2 files were not added');
  expect(zone.shadowRoot.querySelector('upload-list').shadowRoot.textContent).toContain('Uploaded');
  zone.remove();
});

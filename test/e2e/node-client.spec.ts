import { openAsBlob } from 'node:fs';
import { Uploader } from 'upload-zone/core';
import { diskFile, MiB } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { answer } from '../support/site.js';

async function upload(options, path) {
  const uploader = new Uploader({ retries: 1, retryDelay: 0, ...options });
  const [file] = await uploader.add({ file: await openAsBlob(path), path: '报告.bin' });
  await uploader.start();
  return file;
}

for (const options of [{}, { chunkSize: '1MB' }, { protocol: 'resumable' }]) {
  test(`core uploads a Blob from Node with ${JSON.stringify(options)}`, async ({ site }) => {
    const path = await diskFile('报告.bin', 3 * MiB);
    const file = await upload(
      { endpoint: `${site.origin}/uploads`, fields: { note: 'é\nb' }, ...options },
      path,
    );
    expect(file.error).toBeUndefined();
    expect(await site.digests()).toEqual(await digestsOf(path));
    expect(site.requests[0].size).toBeGreaterThan(0);
  });
}

test('from Node, silence, a redirect and a relative URL each have their error', async ({
  site,
}) => {
  const path = await diskFile('a', 10);
  site.intercept = (req, res) =>
    req.url === '/moved' && answer(req, res, 302, '', { location: '/login' });
  expect(
    (await upload({ endpoint: `${site.origin}/silent`, idleTimeout: 50 }, path)).error.code,
  ).toBe('timeout');
  expect((await upload({ endpoint: `${site.origin}/moved` }, path)).error.code).toBe('redirected');
  expect((await upload({ endpoint: '/uploads' }, path)).error.message).toContain('full URL');
});

import { expect } from 'chai';
import { sized } from '../../../../test/support/in-page.js';
import { digest } from './digest.js';
import { md5 } from './index.js';
import { sparkHasher } from './spark.js';

it('gives the digests of RFC 1321', async () => {
  expect(await md5(new Blob([]))).to.equal('d41d8cd98f00b204e9800998ecf8427e');
  expect(await md5(new Blob(['abc']))).to.equal('900150983cd24fb0d6963f7d28e17f72');
});

it('agrees with the fallback around piece boundaries, with many jobs at once', async () => {
  const blobs = [2 ** 18, 2 ** 20 - 1, 2 ** 20, 2 ** 20 + 1, 3e6].map((size) => sized('a', size));
  const onPage = (blob) =>
    digest(blob, sparkHasher(), { signal: new AbortController().signal, onProgress() {} });
  expect(await Promise.all(blobs.map((blob) => md5(blob)))).to.deep.equal(
    await Promise.all(blobs.map(onPage)),
  );
});

it('reports progress, stops on abort, and works afterwards', async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = (fraction) => (seen.push(fraction), controller.abort());
  const long = new Blob(Array(2000).fill(sized('a', 2 ** 20)));
  expect(
    await md5(long, { signal: controller.signal, onProgress }).catch(({ name }) => name),
  ).to.equal('AbortError');
  await md5(new Blob(['abc']), { onProgress });
  expect(seen).to.have.length(2);
  expect([seen[0] > 0 && seen[0] < 1, seen[1]]).to.deep.equal([true, 1]);
});

it('goes on by slices when a stream stalls', async () => {
  const blob = sized('a', 1e6);
  const start = (controller) =>
    blob
      .slice(0, 1000)
      .arrayBuffer()
      .then((first) => controller.enqueue(new Uint8Array(first)));
  const stalling = Object.assign(new Blob([blob]), {
    stream: () => new ReadableStream({ type: 'bytes', start }),
  });
  const context = { signal: new AbortController().signal, onProgress() {} };
  expect(await digest(stalling, sparkHasher(), context)).to.equal(await md5(blob));
});

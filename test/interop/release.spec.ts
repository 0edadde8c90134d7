// The released commit, built from git history, against today's code.

import { createReceiver } from 'upload-zone/receiver';
import { diskFile, MiB, tempDir } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { buildRelease } from '../support/release.js';
import { until } from '../support/servers.js';

const WAYS = ['', 'chunk-size="1MiB"', 'batch-size="2"', 'protocol="resumable"'];
const released = {};

test.beforeAll(async () => void Object.assign(released, await buildRelease()));

for (const old of ['page', 'receiver']) {
  test(`the release's ${old} works with today's other half`, async ({ zone, site }) => {
    const create = old === 'receiver' ? released.createReceiver : createReceiver;
    const receiver = create({ dir: tempDir(), authorize: () => 'ann' });
    site.intercept = (req, res) => receiver(req, res);
    if (old === 'page') site.folders['/dist/'] = released.dist;
    const all = [];
    for (const [index, way] of WAYS.entries()) {
      const paths = await Promise.all(
        [0, 99, 2.5 * MiB].map((size) => diskFile(`${index} ${size}`, size)),
      );
      await zone.open(`endpoint="/uploads" ${way}`);
      expect(await zone.upload(...paths)).toMatchObject(
        Array(3).fill({ status: 'done', response: { md5: expect.any(String) } }),
      );
      all.push(...paths);
    }
    expect(await site.digests()).toEqual(await digestsOf(...all));
  });
}

test('an upload that the release left half done goes on after both halves are upgraded', async ({
  zone,
  site,
}) => {
  const dir = tempDir();
  const [stored, half] = [await diskFile('stored', 99), await diskFile('half', 2 * MiB)];
  const chunks = () => site.requests.filter(({ path }) => path.endsWith('/chunks')).length;
  const before = released.createReceiver({ dir });
  site.intercept = (req, res) => chunks() === 3 || before(req, res);
  site.folders['/dist/'] = released.dist;
  await zone.open('endpoint="/uploads" protocol="resumable" concurrency="1"');
  await zone.upload(stored);
  await zone.pick(half);
  await until(() => chunks() === 3);

  const errors = [];
  site.intercept = createReceiver({ dir, onError: (error) => errors.push(error) });
  site.folders['/dist/'] = 'dist';
  await zone.open('endpoint="/uploads" protocol="resumable"');
  await zone.upload(half);
  expect([await site.digests(), chunks(), errors]).toEqual([await digestsOf(stored, half), 5, []]);
});

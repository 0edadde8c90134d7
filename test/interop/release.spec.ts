// The released commit, built from git history, against today's code.

import { dimensions } from 'upload-zone/image';
import { createReceiver } from 'upload-zone/receiver';
import { diskFile, MiB, tempDir } from '../support/bytes.js';
import { digestsOf, expect, photo, test } from '../support/fixtures.js';
import { untilKept } from '../support/kept.js';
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

test('a queue that 27b7187 stored is restored whole', async ({ zone, site, page }) => {
  const markup = `<form><upload-zone name="docs" endpoint="/uploads" multiple manual restore crop="1" sortable
    file-fields="caption" existing='[{"id":"7","name":"out"},{"id":"8","name":"in"}]'></upload-zone></form>`;
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  site.folders['/dist/'] = (await buildRelease('27b7187')).dist;
  await zone.open(markup);
  const [done, waiting] = [await diskFile('done', 9), await diskFile('报告', MiB)];
  await zone.upload(done);
  await zone.pick(waiting, await photo(page));
  await press('Apply');
  await press('Remove out');
  await page.getByRole('textbox').nth(2).fill('Notes');
  await page.getByRole('button', { name: 'Move 报告', exact: true }).press('ArrowDown');
  await untilKept(page, { rows: 4, copies: 2 });

  site.folders['/dist/'] = 'dist';
  await page.reload();
  await expect
    .poll(async () => (await zone.files()).map(({ name, status }) => `${name} ${status}`))
    .toEqual(['in done', 'done done', 'photo.jpg queued', '报告 queued']);
  await zone.settled();
  const stored = Object.fromEntries(site.stored.map((file) => [file.name, file]));
  expect(await site.digests()).toMatchObject(await digestsOf(done, waiting));
  expect(stored['报告'].fields).toEqual({ caption: 'Notes' });
  expect(await dimensions(new Blob([await site.client.download(stored['photo.jpg'])]))).toEqual({
    width: 800,
    height: 800,
  });
});

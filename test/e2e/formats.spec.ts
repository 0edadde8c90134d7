// What users stored with a release must open in every later one. Never change these fixtures:
// a new format gets a new folder beside them.

import { cpSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createReceiver } from 'upload-zone/receiver';
import { diskFile, md5, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { clientOf } from '../support/receiver.js';

const FIXTURES = 'test/fixtures/format-1';
const UNFINISHED = 'a'.repeat(1000) + 'b'.repeat(1000) + 'c'.repeat(1000);

function serveFixture(site) {
  const dir = tempDir();
  cpSync(`${FIXTURES}/receiver`, dir, { recursive: true });
  site.intercept = createReceiver({ dir, authorize: (req) => req.headers['x-user'] ?? 'ann' });
  return (user) => clientOf(`${site.origin}/uploads`, user);
}

test('a receiver directory of format 1 opens whole', async ({ site }) => {
  const as = serveFixture(site);
  const contents = async (client) =>
    Promise.all(
      (await client.list()).map(async (file) => [
        file.path ?? file.name,
        String(await client.download(file)),
      ]),
    );
  expect(await contents(as('ann'))).toEqual([
    ['trip/报告 é😀.txt', 'first'],
    ['copy.txt', 'first'],
  ]);
  expect(await contents(as('bob'))).toEqual([['bob.txt', 'second']]);
});

test('a resume record of version 1 continues its upload in that directory', async ({
  site,
  zone,
  page,
}) => {
  serveFixture(site);
  const attributes = 'endpoint="/uploads" protocol="resumable" chunk-size="1000"';
  const record = JSON.parse(
    readFileSync(`${FIXTURES}/resume-record.json`, 'utf8').replaceAll(
      'http://example.test',
      site.origin,
    ),
  );
  site.pages['/blank'] = 'blank';
  await page.goto(`${site.origin}/blank`);
  await page.evaluate(async (stored) => {
    const request = indexedDB.open('upload-zone', 1);
    request.onupgradeneeded = () =>
      request.result
        .createObjectStore('resume')
        .put({ ...stored, updated: Date.now() }, stored.key);
    await new Promise((resolve) => (request.onsuccess = resolve));
  }, record);

  await zone.open(attributes);
  await expect(page.getByText('unfinished.txt')).toBeVisible();
  const path = await diskFile('unfinished.txt', UNFINISHED);
  utimesSync(path, 1e9, 1e9);
  expect(await zone.upload(path)).toMatchObject([{ response: { md5: md5(UNFINISHED) } }]);
  expect(site.requests.filter(({ url }) => url.endsWith('/chunks'))).toHaveLength(1);
});

test('a directory of a later format is refused', async () => {
  const dir = tempDir();
  writeFileSync(join(dir, 'upload-zone.json'), '{"format":2}');
  await expect(createReceiver({ dir }).ready).rejects.toThrow('format 2');
});

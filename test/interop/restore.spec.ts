import { rmSync } from 'node:fs';
import { diskFile, MiB } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { stallKeeping } from '../support/kept.js';
import { until } from '../support/servers.js';
import { pageWith } from '../support/site.js';
import { drivers } from './drivers.js';

/** Drivers differ on promises, so this answers with what its last call found. */
function copiesKept() {
  const request = indexedDB.open('upload-zone-restore');
  request.onsuccess = () => {
    const count = request.result.transaction('copies').objectStore('copies').count();
    count.onsuccess = () => {
      window.copies = count.result;
      request.result.close();
    };
  };
  return window.copies;
}

function hasDatabase() {
  void indexedDB
    .databases()
    .then((all) => (window.ready = all.some(({ name }) => name.endsWith('restore'))));
  return window.ready;
}

for (const [engine, start] of Object.entries(drivers)) {
  test(`${engine} sends its copies after two reloads`, async ({ site }) => {
    const paths = [
      await diskFile('done', 9),
      await diskFile('half', 6 * MiB),
      await diskFile('报告 é.txt', 7),
    ];
    const digests = await digestsOf(...paths);
    const chunks = () => site.requests.filter(({ path }) => path.endsWith('/chunks')).length;
    site.intercept = (req, _res, next) =>
      (req.url.endsWith('/chunks') && [3, 6].includes(chunks())) || next();
    site.pages['/'] = pageWith(
      '<upload-zone multiple restore endpoint="/uploads" protocol="resumable" concurrency="1" chunk-size="1MiB"></upload-zone>',
    );
    const browser = await start(site);
    const open = () => browser.goto(`http://insecure.test:${site.port}/`);
    try {
      await open();
      await until(() => browser.run(hasDatabase));
      await browser.pick(paths);
      await until(() => chunks() === 3);
      await until(async () => (await browser.run(copiesKept)) === 2);
      // Its driver's window is private, where a copy only points to the original.
      if (engine !== 'Chromium') for (const path of paths) rmSync(path);
      await open();
      await until(() => chunks() === 6);
      await open();
      await until(async () => (await site.client.list()).length === 3);
      await until(async () => (await browser.run(copiesKept)) === 0);
      expect([await site.digests(), chunks()]).toEqual([digests, 8]);
      expect(await browser.run(() => document.querySelector('upload-zone').value)).toEqual(
        site.stored.map(({ id }) => id),
      );
    } finally {
      await browser.close();
    }
  });

  test(`${engine} brings back a row that wasn't yet written`, async ({ site }) => {
    site.pages['/'] = pageWith('<upload-zone multiple restore endpoint="/uploads"></upload-zone>');
    const browser = await start(site);
    const open = () => browser.goto(`http://insecure.test:${site.port}/`);
    const value = () => browser.run(() => document.querySelector('upload-zone').value?.[0]);
    try {
      await open();
      await until(() => browser.run(hasDatabase));
      await browser.run(stallKeeping);
      await until(() => browser.run(() => window.stalled));
      await browser.pick([await diskFile('a', 9)]);
      await until(value);
      await open();
      expect(await until(value)).toBe(site.stored[0].id);
    } finally {
      await browser.close();
    }
  });
}

import { utimesSync, writeFileSync } from 'node:fs';
import { bytes, diskFile, MiB } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { until } from '../support/servers.js';
import { pageWith } from '../support/site.js';
import { drivers } from './drivers.js';

for (const [engine, start] of Object.entries(drivers)) {
  test(`${engine} sends no file that was saved again after its pick`, async ({ site }) => {
    const [old, large, kept] = [
      await diskFile('old', 100),
      await diskFile('large', 2 * MiB),
      await diskFile('kept', 2 * MiB),
    ];
    for (const path of [old, large, kept]) utimesSync(path, 1e9, 1e9);
    site.pages['/'] = pageWith('<upload-zone multiple manual endpoint="/uploads"></upload-zone>');
    const browser = await start(site);
    try {
      await browser.goto(site.origin);
      await until(() => browser.run(() => !!document.querySelector('upload-zone').hasUpdated));
      await browser.pick([old, large, kept]);
      await until(() =>
        browser.run(() => document.querySelector('upload-zone').uploader.files.length === 3),
      );
      // Firefox compares no dates: it notices only a file that has gone, or has shrunk.
      const shrunk = engine === 'Firefox';
      writeFileSync(old, bytes(shrunk ? 0 : 100, 'new'));
      writeFileSync(large, bytes(shrunk ? 0 : 2 * MiB, 'new'));
      await browser.run(() => void document.querySelector('upload-zone').start());
      const outcomes = await until(() =>
        browser.run(() => {
          const { busy, files } = document.querySelector('upload-zone').uploader;
          return !busy && files.map(({ error, status }) => error?.code ?? status);
        }),
      );
      expect(outcomes).toEqual(['file-unreadable', 'file-unreadable', 'done']);
      expect(await site.digests()).toEqual(await digestsOf(kept));
    } finally {
      await browser.close();
    }
  });
}

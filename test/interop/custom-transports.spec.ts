// The examples in docs/guides/custom-transport.md, loaded as a page without a bundler would.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { uploadx } from '@uploadx/core';
import express from 'express';
import { diskFile, md5Of, MiB, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { loseReply } from '../support/site.js';
import { startAzurite } from './storage/azurite.js';

const head = '<script type="module" src="/upload-zone/upload-zone.js"></script>';
const someFiles = () =>
  Promise.all([17 * MiB, 9, 0].map((size) => diskFile(`é ${size}.bin`, size)));

test.beforeEach(({ site }) => {
  Object.assign(site.folders, {
    '/upload-zone/': 'dist/browser',
    '/examples/': 'test/interop/transports',
  });
});

test('Google-style sessions, with a lost reply', async ({ zone, site }) => {
  const directory = tempDir();
  const app = express().use(
    '/files',
    uploadx({ directory, filename: ({ originalName }) => originalName }),
  );
  site.intercept = (req, res, _next, { size }) =>
    size === 8 * MiB && !site.lost
      ? ((site.lost = true), loseReply(res, () => app(req, res)))
      : app(req, res);
  await zone.open('endpoint="/files"', { head });
  await zone.element.evaluate(async (host) => {
    host.protocol = (await import('/examples/sessions.js')).sessions;
  });
  const paths = await someFiles();
  const files = await zone.upload(...paths);
  for (const [index, { status, name }] of files.entries()) {
    expect([status, readdirSync(directory).includes(name)]).toEqual(['done', true]);
    expect(await md5Of(join(directory, name))).toBe(await md5Of(paths[index]));
  }
});

test('Azure blocks', async ({ zone, page }) => {
  const azurite = await startAzurite();
  await page.exposeFunction('sasUrl', (name) =>
    azurite.sasUrl(`files/${encodeURIComponent(name)}`),
  );
  await zone.open('', { head });
  await zone.element.evaluate(async (host) => {
    host.protocol = (await import('/examples/azure-blocks.js')).azureBlocks(({ name }) =>
      window.sasUrl(name),
    );
  });
  const paths = await someFiles();
  for (const [index, { name }] of (await zone.upload(...paths)).entries()) {
    const { body } = await fetch(azurite.sasUrl(`files/${encodeURIComponent(name)}`));
    expect(await md5Of(body)).toBe(await md5Of(paths[index]));
  }
  await azurite.stop();
});

test('the script gives md5', async ({ zone, page }) => {
  await zone.open('', { head });
  const digest = await page.evaluate(async () =>
    (await import('/upload-zone/upload-zone.js')).md5(new Blob(['a'])),
  );
  expect(digest).toBe('0cc175b9c0f1b6a831c399e269772661');
});

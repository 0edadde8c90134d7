import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { tempDir } from '../support/bytes.js';
import { test } from '../support/fixtures.js';
import { oldBrowserSuite } from '../support/old-browsers.js';

function launch(version) {
  const folder = tempDir();
  const unpack = (name) =>
    brotliDecompressSync(readFileSync(`test/interop/node_modules/chromium-${version}/bin/${name}`));
  const executablePath = join(folder, 'chromium');
  writeFileSync(executablePath, unpack('chromium.br'), { mode: 0o755 });
  execSync('tar -x', { cwd: folder, input: unpack('swiftshader.tar.br') });
  return chromium.launch({ executablePath, args: ['--disable-gpu'] });
}

test.skip(process.platform !== 'linux' || process.arch !== 'x64', 'The builds are for Linux x64.');

// The oldest that is supported, and the last for Windows 7.
for (const version of [92, 109]) {
  let browser;
  test.afterAll(() => browser?.close());
  oldBrowserSuite(`Chromium ${version}`, async () => {
    browser ??= await launch(version);
    return browser.newPage();
  });
}

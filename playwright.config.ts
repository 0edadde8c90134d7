import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/browser.js';

/** These run with the interop tests, so that `npm test` stays quick. A title starts with its file. */
const HEAVY = /@heavy|add-ons[\\/]|site\.spec/;

export default defineConfig({
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'dot',
  // In the tests, `upload-zone` means the built package.
  tsconfig: 'test/tsconfig.json',
  use: { launchOptions: await launchOptions() },
  projects: [
    { name: 'e2e', testDir: 'test/e2e', fullyParallel: true, grepInvert: HEAVY },
    { name: 'heavy', testDir: 'test/e2e', fullyParallel: true, grep: HEAVY },
    { name: 'interop', testDir: 'test/interop', testMatch: '*.spec.ts' },
  ],
});

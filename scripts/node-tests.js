// Runs the *.test.ts files below some folders with node:test, which has no globs on Node 20.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const flags = process.argv.slice(2).filter((one) => one.startsWith('-'));
const folders = process.argv.slice(2).filter((one) => !one.startsWith('-'));
const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.test.ts') && !name.includes('node_modules'))
    .map((name) => join(folder, name)),
);
const { status } = spawnSync(
  process.execPath,
  ['--import', 'tsx', '--test', '--test-reporter', 'spec', ...flags, ...files],
  { stdio: 'inherit' },
);
process.exit(status ?? 1);

// Installs the root's dependencies and those of the named workspace packages, with the
// pinned pnpm. It needs only Node and npm, and remembers what it has installed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed.json';

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const lock = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).digest('hex');
const before = existsSync(STAMP) ? JSON.parse(readFileSync(STAMP, 'utf8')) : { names: [] };
const names = [...new Set([...before.names, ...process.argv.slice(2)])];

if (before.lock !== lock || names.length > before.names.length) {
  const filters = names.map((name) => `--filter @upload-zone/${name}`).join(' ');
  execSync(
    `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false --filter upload-zone ${filters}`,
    { stdio: 'inherit' },
  );
  writeFileSync(STAMP, JSON.stringify({ lock, names }));
}

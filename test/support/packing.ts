import { exec } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { tempDir } from './bytes.js';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
// As in a user's shell: without what `npm test` and Playwright add to the environment.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^FORCE_COLOR$/.test(name),
  ),
);
export const run = async (command, cwd?) => (await promisify(exec)(command, { cwd, env })).stdout;

/** Packed from a copy without `prepare`, which would rebuild `dist` under the other tests. */
export async function tarball() {
  const copy = tempDir();
  for (const name of manifest.files) cpSync(name, join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(copy, (await run('npm pack --silent', copy)).trim());
}

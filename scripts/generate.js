// Writes the files that come from the built package. With --check, fails if any has drifted.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { createApiSnapshot } from './api-snapshot.js';
import { renderCoreReference } from './core-reference.js';
import { createManifest } from './manifest.js';
import { renderReference } from './reference.js';

const manifest = await createManifest();
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/reference/element.md': await format(renderReference(manifest), { parser: 'markdown' }),
  'docs/reference/core.md': await format(renderCoreReference(), { parser: 'markdown' }),
  'test/fixtures/api.txt': createApiSnapshot(),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. If the change is meant, run: npm run generate`);
    process.exitCode = 1;
  }
}

import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DOCS, ROOT, sourcePathOf } from './paths.js';

/** Gathers the site's static files: the library as users serve it, and the sources that pages link to. */
export function writePublicFolder(): string {
  const folder = join(ROOT, 'demo/.vitepress/cache/public');
  const copy = (from: string, to: string): void =>
    cpSync(join(ROOT, from), join(folder, to), {
      recursive: true,
      filter: (path) => !path.endsWith('.map'),
    });
  rmSync(folder, { recursive: true, force: true });
  copy('demo/icon.svg', 'icon.svg');
  copy('dist/browser', 'upload-zone');
  copy('node_modules/libheif-js/libheif-wasm/libheif-bundle.mjs', 'upload-zone/libheif-bundle.mjs');
  copy('node_modules/libheif-js/LICENSE', 'upload-zone/libheif-license.txt');
  for (const name of readdirSync(DOCS, { recursive: true, encoding: 'utf8' })) {
    const page = join(DOCS, name);
    if (!name.endsWith('.md')) continue;
    for (const [, link] of readFileSync(page, 'utf8').matchAll(/\]\(([^)]+)\)/g)) {
      const path = sourcePathOf(page, link!);
      if (path) copy(path, `source/${path}.txt`);
    }
  }
  return folder;
}

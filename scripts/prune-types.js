// Removes the declarations that no entry of the package leads to, and fails if one that stays names
// a private package, which users don't have.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const wanted = new Set(
  Object.values(exports).flatMap(({ types }) => (types ? resolve(types) : [])),
);

for (const path of wanted) {
  for (const { fileName } of ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles) {
    if (fileName.startsWith('@upload-zone/')) throw new Error(`${path} names ${fileName}.`);
    if (fileName.startsWith('.')) wanted.add(join(dirname(path), fileName.replace(/js$/, 'd.ts')));
  }
}

for (const name of readdirSync('dist/types', { recursive: true })) {
  const path = resolve('dist/types', name);
  if (path.endsWith('.d.ts') && !wanted.has(path)) rmSync(path);
}

// Prints what a page loads before its first file, gzipped, and fails if that is over its
// ceiling. The ceilings catch accidents: when honest code passes one, raise it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** A file and all that it imports statically. */
function eagerCode(name, read, seen = new Map()) {
  if (seen.has(name)) return [];
  seen.set(name, read(name));
  for (const [, next] of seen.get(name).matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g))
    eagerCode(next, read, seen);
  return [...seen.values()];
}

/** As an app's bundler would ship the entry. */
async function bundled(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: 'entry.js',
          minify: true,
          comments: false,
          codeSplitting: { groups: [{ name: 'entry', tags: ['$initial'] }] },
        },
      },
    },
  });
  return eagerCode('entry.js', (name) => output.find((chunk) => chunk.fileName === name).code);
}

const ROWS = [
  [
    '<upload-zone>, Lit included',
    60,
    eagerCode('upload-zone.js', (name) => readFileSync(`dist/browser/${name}`, 'utf8')),
  ],
  ['upload-zone/core', 20, await bundled('dist/esm/core.js')],
];

for (const [label, budget, files] of ROWS) {
  const kib = files.reduce((sum, code) => sum + gzipped(code), 0) / 1024;
  console.log(`${label}: ${kib.toFixed(2)} KiB of ${budget}`);
  if (kib > budget) process.exitCode = 1;
}

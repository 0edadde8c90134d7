// A lint rule against import circles. The usual plugins pass over type imports, and this doesn't.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

/** The relative imports in a file's text, of every kind: where each stands, and the file it names. */
function importsIn(text, path) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      pos,
      target: resolve(dirname(path), fileName.replace(/\.js$/, '.ts')),
    }))
    .filter(({ target }) => existsSync(target));
}

/** The files on a way from one file to another, if there is one. */
function wayTo(goal, from, seen) {
  if (from === goal) return [goal];
  if (seen.has(from)) return;
  seen.add(from);
  for (const { target } of importsIn(readFileSync(from, 'utf8'), from)) {
    const rest = wayTo(goal, target, seen);
    if (rest) return [from, ...rest];
  }
}

export const noImportCircle = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { pos, target } of importsIn(sourceCode.text, filename)) {
        const way = wayTo(filename, target, seen);
        if (!way) continue;
        const names = [filename, ...way].map((path) => basename(path));
        report({
          loc: sourceCode.getLocFromIndex(pos),
          message: `Import circle: ${names.join(' → ')}.`,
        });
      }
    },
  }),
};

// Checks that each block marked `<!-- from PATH -->` stands in that file, which a test runs.
// Type-checks the other ts and tsx blocks of the docs against the built package, checks the attributes
// in their html blocks against the manifest, and checks that their relative links lead somewhere.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

// Below test/, where `upload-zone` resolves as it does for a user.
const SCRATCH = 'test/.snippets';
const GLOBAL_ATTRIBUTES = /^(id|class|lang|dir|slot|style|aria-.*|:.*|@.*)$/;
/** What the snippets take for granted. */
const CONTEXT = `import type { Uploader } from 'upload-zone/core';
import type { UploadZone } from 'upload-zone';
declare global {
  const zone: UploadZone, uploader: Uploader, files: File[], file: File;
  function token(): Promise<string>;
  function refreshToken(): Promise<void>;
  function userOf(req: import('node:http').IncomingMessage): Promise<{ id: string } | undefined>;
}`;

const QUOTED = /^<!-- from (\S+) -->\s+(?:<!-- prettier-ignore -->\s+)?```\w+\n(.*?)^```/gms;
/** The docs have shorter lines, and so other spaces and trailing commas. */
const bare = (code) => code.replace(/\s/g, '').replace(/,(?=[)\]}])/g, '');

const anchorsIn = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replace(/ /g, '-'),
  );

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0].declarations;
const problems = [];
const sources = { 'context.ts': CONTEXT };

for (const page of [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'))) {
  const text = readFileSync(page, 'utf8').replace(QUOTED, (block, path, code) => {
    if (!bare(readFileSync(path, 'utf8')).includes(bare(code)))
      problems.push(`${page}: a block differs from ${path}`);
    return block.replace(/.+/g, '');
  });
  for (const { 1: language, 2: code, index } of text.matchAll(
    /^```(tsx?|html)(?: live.*?)?\n(.*?)^```/gms,
  )) {
    const place = `${page.replace(/[\\/]/g, '-')}-line-${text.slice(0, index).split('\n').length}`;
    if (language !== 'html') sources[`${place}.${language}`] = `${code}\nexport {};`;
    for (const [, tag, attributes] of language === 'html'
      ? code.matchAll(/<(upload-[\w-]+)((?:"[^"]*"|'[^']*'|[^>])*)>/g)
      : []) {
      const known = elements
        .find(({ tagName }) => tagName === tag)
        ?.attributes.map(({ name }) => name);
      const names = attributes.replace(/=("[^"]*"|'[^']*')/g, '').match(/\S+/g) ?? [];
      if (!known) problems.push(`${place}: there is no <${tag}>`);
      else
        problems.push(
          ...names
            .filter((name) => !known.includes(name) && !GLOBAL_ATTRIBUTES.test(name))
            .map((name) => `${place}: <${tag}> has no ${name}`),
        );
    }
  }
  for (const [, link, anchor] of text.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
    const target = link ? join(dirname(page), link) : page;
    if (!existsSync(target) || (anchor && !anchorsIn(target).includes(anchor)))
      problems.push(`${page}: ${link}#${anchor} doesn't exist`);
  }
}

mkdirSync(SCRATCH, { recursive: true });
for (const [name, code] of Object.entries(sources)) writeFileSync(join(SCRATCH, name), code);
const program = ts.createProgram(
  Object.keys(sources).map((name) => join(SCRATCH, name)),
  {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    types: ['node'],
    skipLibCheck: true,
  },
);
for (const { file, messageText } of ts.getPreEmitDiagnostics(program)) {
  problems.push(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}
rmSync(SCRATCH, { recursive: true });

console.log(problems.join('\n') || `${Object.keys(sources).length - 1} snippets are sound`);
process.exitCode = problems.length ? 1 : 0;

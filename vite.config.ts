import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

import { transform as transformCss } from 'lightningcss';
import { defineConfig, type BuildEnvironmentOptions, type Plugin } from 'vite';
import { chunkLoader } from './scripts/chunk-loader.js';

const CORE = 'packages/core/src';
const ELEMENT = 'packages/element/src';
const RECEIVER = 'packages/receiver/src';
const FACADE = 'packages/webuploader/src';

/** Without class fields: an app's bundler may rewrite them into a form that Safari 15 gets wrong. */
const SYNTAX = 'es2020';
/** Native private fields are quicker and smaller. scripts/browser-floor.js checks the result. */
const PAGE_SYNTAX = 'es2022';

/**
 * Leaves `new URL('./x-worker.js', import.meta.url)` as written. The workers are built as
 * files of their own, and that is the form in which an app's bundler finds them.
 */
const keepWorkerUrls: Plugin = {
  name: 'keep-worker-urls',
  enforce: 'pre',
  transform: (code) => ({ code: code.replaceAll('import.meta.url', 'import_meta_url'), map: null }),
  renderChunk: (code, _chunk, { format }) =>
    format === 'es'
      ? { code: code.replaceAll('import_meta_url', 'import.meta.url'), map: null }
      : null,
};

/** JavaScript minifiers leave template literals alone, and ours are mostly indentation. */
const minifyTemplates: Plugin = {
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, filename) {
    if (!filename.includes(ELEMENT)) return;
    const minified = code.replace(/\bcss`([^`]*)`/g, (_, text: string) => {
      const css = transformCss({ filename, code: Buffer.from(text), minify: true });
      // Each line break moves behind the literal, so that source maps keep their lines.
      return `css\`${css.code}\`${'\n'.repeat(text.split('\n').length - 1)}`;
    });
    return { code: minified.replace(/^ +/gm, ''), map: null };
  },
};

/** Gives the text of a built worker to the bundlers' build, for apps that lose the file itself. */
const workerSources: Plugin = {
  name: 'worker-sources',
  enforce: 'pre',
  transform(code) {
    // The other builds have the worker's file beside them.
    if (this.environment.name === 'esm') return;
    const none = "Promise.resolve({ default: '' })";
    return { code: code.replace(/import\('[^']+-worker\.js\?source'\)/, none), map: null };
  },
  resolveId: (id) =>
    id.endsWith('-worker.js?source') ? `\0${id.slice(2, -'.js?source'.length)}-source` : null,
  load(id) {
    if (!id.startsWith('\0') || !id.endsWith('-worker-source')) return;
    const source = readFileSync(`dist/esm/${id.slice(1, -'-source'.length)}.js`, 'utf8');
    return `export default ${JSON.stringify(source)};`;
  },
};

/** For scripts that run beside a page's own, which may have replaced these globals. */
const withBuiltIns = {
  inject: Object.fromEntries(
    Object.entries({
      Map: 'Map',
      Set: 'Set',
      URL: 'URL',
      File: 'File',
      'Array.from': 'arrayFrom',
    }).map(([name, exported]): [string, [string, string]] => [
      name,
      [resolve('packages/common/src/built-ins.ts'), exported],
    ]),
  ),
};

/** ASCII reads the same on a page in any encoding, whatever the server says of the script. */
const FOR_PAGES = { minify: true, charset: 'ascii' } as const;

function library(
  outDir: string,
  entry: Record<string, string>,
  rolldownOptions: BuildEnvironmentOptions['rolldownOptions'],
  more?: BuildEnvironmentOptions,
): { consumer: 'client'; build: BuildEnvironmentOptions } {
  return {
    consumer: 'client',
    build: {
      outDir,
      emptyOutDir: false,
      // The package leaves them out, so no script may point to one.
      sourcemap: 'hidden',
      target: SYNTAX,
      lib: { entry, formats: ['es'] },
      rolldownOptions,
      ...more,
    },
  };
}

/** A script with nothing to import, written to each of the folders. */
function classic(
  name: string,
  source: string,
  folders: string[],
  { intro = '', target = SYNTAX, transform = {} } = {},
): ReturnType<typeof library> {
  const output = folders.map((dir) => ({
    dir,
    format: 'iife' as const,
    name: 'none',
    entryFileNames: `${name}.js`,
    intro,
    comments: false,
    ...FOR_PAGES,
  }));
  return library(
    folders[0]!,
    {},
    // The facade looks for a CommonJS `module` around it.
    { output, transform, checks: { commonJsVariableInEsm: false } },
    { target, lib: { entry: source }, license: { fileName: `${name}.licenses.md` } },
  );
}

const LIBHEIF = 'libheif-js/libheif-wasm/libheif-bundle.mjs';

/** libheif is under the LGPL, and large, so it stays a file of the app's, at `address`. */
function heic(name: string, outDir: string, address: string): ReturnType<typeof library> {
  return library(
    outDir,
    { [name]: `${CORE}/heic/${name === 'heic' ? 'index' : name}.ts` },
    {
      external: [LIBHEIF],
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: 'heic-decoder.js',
        paths: { [LIBHEIF]: address },
        ...(address !== LIBHEIF && FOR_PAGES),
      },
    },
    { minify: false },
  );
}

// No hash: an app's bundler adds its own.
const chunkFileNames = '[name]-part.js';

export default defineConfig({
  plugins: [keepWorkerUrls, minifyTemplates, workerSources, chunkLoader],
  resolve: { tsconfigPaths: true },
  builder: {
    async buildApp(builder) {
      rmSync('dist', { recursive: true, force: true });
      for (const [name, environment] of Object.entries(builder.environments)) {
        if (name !== 'client' && name !== 'ssr') await builder.build(environment);
      }
      // Source maps would be two thirds of the package.
      writeFileSync('dist/.npmignore', '*.map\n');
    },
  },
  environments: {
    // First, since the next build takes in their text.
    hashWorker: classic('hash-worker', `${CORE}/hash/hash-worker.ts`, ['dist/browser', 'dist/esm']),
    imageWorker: classic('image-worker', `${CORE}/image/image-worker.ts`, [
      'dist/browser',
      'dist/esm',
    ]),
    esm: library(
      'dist/esm',
      {
        index: `${ELEMENT}/register.ts`,
        element: `${ELEMENT}/index.ts`,
        jsx: `${ELEMENT}/frameworks/typings/jsx.ts`,
        vue: `${ELEMENT}/frameworks/typings/vue.ts`,
        svelte: `${ELEMENT}/frameworks/typings/svelte.ts`,
        react: `${ELEMENT}/frameworks/react/index.ts`,
        core: `${CORE}/index.ts`,
        workers: `${CORE}/workers/index.ts`,
        drop: `${CORE}/intake/dropped-files.ts`,
        hash: `${CORE}/hash/index.ts`,
        image: `${CORE}/image/index.ts`,
        tus: `${CORE}/transports/tus/tus.ts`,
        s3: `${CORE}/transports/storage/s3.ts`,
        'check-and-merge': `${CORE}/recipes/check-and-merge.ts`,
        testing: `${CORE}/testing.ts`,
        webuploader: `${FACADE}/index.ts`,
      },
      {
        external: [/^lit($|\/)/, 'cropperjs', 'react'],
        output: {
          entryFileNames: '[name].js',
          chunkFileNames,
          banner: ({ name }) => (name === 'react' ? "'use client';" : ''),
        },
      },
      { minify: false, license: { fileName: 'upload-zone.licenses.md' } },
    ),
    browser: library(
      'dist/browser',
      { 'upload-zone': `${ELEMENT}/register.ts` },
      {
        preserveEntrySignatures: 'allow-extension',
        transform: withBuiltIns,
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: ({ facadeModuleId }) =>
            `${facadeModuleId?.includes('/locales/') ? 'locales/' : ''}[name]-[hash].js`,
          ...FOR_PAGES,
          comments: false,
          codeSplitting: {
            groups: [
              { name: 'upload-zone', tags: ['$initial'] },
              // What protocols share is one chunk, rather than many small ones.
              { name: 'protocol-base', test: /core.src/, minShareCount: 2 },
            ],
          },
        },
      },
      { target: PAGE_SYNTAX, license: { fileName: 'upload-zone.licenses.md' } },
    ),
    recipe: library(
      'dist/browser',
      { 'check-and-merge': `${CORE}/recipes/check-and-merge.ts` },
      { transform: withBuiltIns, output: { entryFileNames: '[name].js', ...FOR_PAGES } },
    ),
    heicEsm: heic('heic', 'dist/esm', LIBHEIF),
    heicWorkerEsm: heic('heic-worker', 'dist/esm', LIBHEIF),
    heicBrowser: heic('heic', 'dist/browser', './libheif-bundle.mjs'),
    heicWorkerBrowser: heic('heic-worker', 'dist/browser', './libheif-bundle.mjs'),
    node: library(
      'dist/node',
      {
        receiver: `${RECEIVER}/index.ts`,
        'tiny-receiver': 'packages/tiny-receiver/src/index.ts',
        cli: `${RECEIVER}/cli/cli.ts`,
        s3: `${RECEIVER}/extras/s3/signer.ts`,
        ftp: `${RECEIVER}/extras/ftp-store.ts`,
        encrypted: `${RECEIVER}/extras/encrypted-store.ts`,
      },
      {
        external: [
          /^node:/,
          /^(@fastify\/busboy|content-disposition|range-parser|aws4fetch|basic-ftp|age-encryption)$/,
        ],
        output: { entryFileNames: '[name].js', chunkFileNames },
      },
      { minify: false, target: 'node20' },
    ),
    facade: classic('webuploader', `${FACADE}/global.ts`, ['dist/browser'], {
      intro:
        'var import_meta_url = typeof document === "object" && document.currentScript ? document.currentScript.src : undefined;',
      // Old apps pass the file through webpack 4, which parses nothing newer.
      target: 'es2018',
      transform: withBuiltIns,
    }),
  },
});

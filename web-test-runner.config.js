import { readFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launchOptions } from './test/support/browser.js';

const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;

/** Serves the source as the build would put it together. */
const workspace = {
  name: 'workspace',
  resolveImport: ({ source }) => paths[source]?.[0].slice(1),
  serve({ path, querystring }) {
    if (querystring.includes('source')) return "export default '';";
    const worker = /\w+-worker\.js$/.exec(path);
    if (worker) return readFileSync(`dist/esm/${worker[0]}`, 'utf8');
  },
  transform({ path, body }) {
    if (path.endsWith('/spark-md5.js'))
      return `const module = {}, exports = {};${body};export default module.exports;`;
  },
};

export default {
  files: 'packages/{core,element,webuploader}/src/**/*.test.ts',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Focus and the clipboard belong to one page at a time.
  concurrency: 1,
  testFramework: { config: { timeout: 30_000 } },
  browsers: [playwrightLauncher({ product: 'chromium', launchOptions: await launchOptions() })],
  plugins: [workspace, esbuildPlugin({ ts: true, target: 'es2022' })],
};

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const fromDisk = (...paths) => paths.map((path) => readFileSync(path));

/** The scripts and styles of a widget's set-up, as Vite bundles them. */
async function bundled(name) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      rolldownOptions: {
        input: `test/bench/widgets/${name}.js`,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return output.map((file) => file.code ?? file.source);
}

export async function printSizes(peers) {
  const scripts = ['jquery/dist/jquery.min.js', 'webuploader/dist/webuploader.min.js'];
  const files = { 'upload-zone': fromDisk('dist/browser/upload-zone.js') };
  for (const name of peers) files[name] = await bundled(name);
  files.webuploader.push(...fromDisk(...scripts.map((path) => `test/bench/node_modules/${path}`)));
  console.log('\nSize, gzipped');
  for (const [name, texts] of Object.entries(files)) {
    const kib = texts.reduce((sum, text) => sum + gzipped(text), 0) / 1024;
    console.log(`  ${name.padEnd(22)} ${kib.toFixed(1)} KiB`);
  }
}

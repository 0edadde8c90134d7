import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expectAccessible, inForm } from '../support/axe.js';
import { diskFile, tempDir } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { converted, quadrants, run, shown, tagsOf } from '../support/pictures.js';

const script = (src) => `<script type="module" src="${src}"></script>`;
const UPRIGHT = 'f00 0f0 00f ff0';
const heic = async (page) => converted('heif-enc', await quadrants(page), 'IMG_1.HEIC');

/** As the manual has it, for a page without a bundler. */
function serveScripts(site, { libheif = true } = {}) {
  const folder = tempDir();
  cpSync('dist/browser', folder, { recursive: true });
  if (libheif)
    copyFileSync(
      'node_modules/libheif-js/libheif-wasm/libheif-bundle.mjs',
      join(folder, 'libheif-bundle.mjs'),
    );
  site.folders['/lib/'] = folder;
  return { head: script('/lib/upload-zone.js') + script('/lib/heic.js') };
}

test('a HEIC photo gets a thumbnail and a large view, and goes unchanged', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  const [path, scripts] = [await heic(page), []];
  page.context().on('request', (request) => scripts.push(request.url()));
  await zone.open(inForm('endpoint="/uploads"'), serveScripts(site));
  await zone.upload(await quadrants(page));
  await expect(page.locator('canvas')).toHaveCount(1);
  expect(scripts.join()).not.toContain('libheif');
  await zone.upload(path, await diskFile('broken.heic', 'no picture'));
  await expect(page.locator('canvas')).toHaveCount(2);
  await page.getByRole('button', { name: 'View IMG_1.HEIC' }).click();
  await expect(page.getByRole('dialog').locator('canvas')).toHaveAttribute('width', '640');
  await expectAccessible(page, 'heic');
  expect(await site.digests()).toMatchObject(await digestsOf(path));
  expect(warnings).toEqual([]);
});

for (const [attributes, name, size] of [
  ['resize="320"', 'IMG_1.jpg', [320, 200]],
  ['resize-type="image/webp"', 'IMG_1.webp', [640, 400]],
  ['resize="8000" strip-metadata', 'IMG_1.jpg', [640, 400]],
  ['crop="1"', 'IMG_1.jpg', [400, 400]],
]) {
  test(`it works with ${attributes}`, async ({ zone, site, page }) => {
    const path = await heic(page);
    run('exiftool', '-overwrite_original', '-GPSLatitude=48.85', path);
    await zone.open(`endpoint="/uploads" ${attributes}`, serveScripts(site));
    await zone.pick(path);
    if (attributes.includes('crop')) await page.getByRole('button', { name: 'Apply' }).click();
    await zone.settled();
    const bytes = await site.client.download(site.stored[0]);
    const { width, height, colours } = await shown(page, bytes);
    expect([site.stored[0].name, width, height, colours]).toEqual([name, ...size, UPRIGHT]);
    expect(Object.keys(tagsOf(await diskFile(name, bytes))).join()).not.toContain('GPS');
  });
}

test('without libheif the original goes, and the console names what is missing', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  const path = await heic(page);
  await zone.open('endpoint="/uploads" resize="320"', serveScripts(site, { libheif: false }));
  await zone.upload(path);
  expect(await site.digests()).toEqual(await digestsOf(path));
  expect(warnings.join()).toContain('libheif-js');
});

test('where its worker is lost, it is decoded on the page', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  await page.context().route('**/heic-worker.js', (route) => route.abort());
  await zone.open('endpoint="/uploads" resize="320"', serveScripts(site));
  await zone.upload(await heic(page));
  expect([site.stored[0].name, warnings]).toEqual([
    'IMG_1.jpg',
    [expect.stringContaining('decoded on the page')],
  ]);
});

test('Vite bundles it, worker and all', async ({ zone, site, page, warnings }) => {
  const root = tempDir();
  writeFileSync(
    join(root, 'app.js'),
    ['index', 'heic']
      .map((name) => `import ${JSON.stringify(resolve(`dist/esm/${name}.js`))};`)
      .join(''),
  );
  await build({
    root,
    base: '/app/',
    configFile: false,
    logLevel: 'error',
    build: {
      rolldownOptions: { input: join(root, 'app.js'), output: { entryFileNames: 'app.js' } },
    },
  });
  site.folders['/app/'] = join(root, 'dist');
  await zone.open('endpoint="/uploads" resize="320"', { head: script('/app/app.js') });
  await zone.upload(await heic(page));
  expect([site.stored[0].name, warnings]).toEqual(['IMG_1.jpg', []]);
});

/** As Samsung's phones write it: `meta` comes after `mdat`, here behind 200 kB of padding. */
function withMetaLast(bytes) {
  const start = bytes.readUInt32BE(0);
  const end = start + bytes.readUInt32BE(start);
  const [meta, padding] = [Buffer.from(bytes.subarray(start, end)), Buffer.alloc(200_000)];
  padding.write('free', padding.writeUInt32BE(padding.length));
  const copy = Buffer.concat([bytes, padding, meta]);
  copy.write('free', start + 4);
  return copy;
}

test('a HEIC that fits becomes a JPEG, wherever its meta box is', async ({ zone, site, page }) => {
  const path = await heic(page);
  await zone.open('endpoint="/uploads" resize="2000"', serveScripts(site));
  await zone.upload(path, await diskFile('samsung.heic', withMetaLast(readFileSync(path))));
  expect(site.stored.map(({ name }) => name).sort()).toEqual(['IMG_1.jpg', 'samsung.jpg']);
  for (const file of site.stored)
    expect(await shown(page, await site.client.download(file))).toMatchObject({
      width: 640,
      colours: UPRIGHT,
    });
});

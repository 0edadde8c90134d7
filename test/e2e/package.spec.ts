import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createServer } from 'vite';
import { diskFile, MiB, tempDir } from '../support/bytes.js';
import { digestsOf, expect, photo, test } from '../support/fixtures.js';
import { manifest, run, tarball } from '../support/packing.js';
import { pageWith } from '../support/site.js';

/** A repository of the working tree as it is now. */
async function gitUrl() {
  const copy = tempDir();
  const names = (await run('git ls-files -z --cached --others --exclude-standard')).split('\0');
  for (const name of names.filter(existsSync)) cpSync(name, join(copy, name));
  await run(
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm copy',
    copy,
  );
  return `git+${pathToFileURL(copy)}`;
}

for (const source of [tarball, gitUrl]) {
  test(`installed from a ${source.name}, it uploads from a script tag and a Vite app @heavy`, async ({
    zone,
    site,
    page,
  }) => {
    test.setTimeout(280_000);
    const app = tempDir();
    const tag = '<upload-zone endpoint="/uploads" protocol="resumable" multiple></upload-zone>';
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    writeFileSync(
      join(app, 'index.html'),
      pageWith(tag, { head: '<script type="module">import "upload-zone";</script>' }),
    );
    await run(`npm install --prefer-offline "${await source()}"`, app);
    expect(await run('npm exec --no -- upload-zone-receiver --help', app)).toContain(
      '--allow-origin',
    );

    async function expectUploadAt(url, way) {
      await page.goto(url);
      const paths = [await photo(page, `${way}.jpg`), await diskFile(way, MiB)];
      await zone.upload(...paths);
      await expect(page.locator('canvas')).toBeVisible();
      expect(await site.digests()).toMatchObject(await digestsOf(...paths));
      // A worker that failed to load would be gone, and its work done on the page.
      expect(
        new Set(page.workers().map((worker) => /\w+-worker/.exec(worker.url())?.[0])),
        way,
      ).toEqual(new Set(['hash-worker', 'image-worker']));
    }

    site.folders['/app/'] = app;
    site.pages['/'] = pageWith(tag, {
      head: '<script type="module" src="/app/node_modules/upload-zone/dist/browser/upload-zone.js"></script>',
    });
    await expectUploadAt(site.origin, 'script');
    await build({ root: app, base: './', logLevel: 'error' });
    await expectUploadAt(`${site.origin}/app/dist/index.html`, 'built');
    const dev = await createServer({
      root: app,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, proxy: { '/uploads': { target: site.origin } } },
    });
    await expectUploadAt((await dev.listen()).resolvedUrls.local[0], 'dev').finally(() =>
      dev.close(),
    );
  });
}

test('the tarball has no source maps, and no script points to one', async () => {
  const packed = await tarball();
  expect(await run(`tar -tzf "${packed}"`)).not.toContain('.map');
  expect(readFileSync('dist/esm/index.js', 'utf8')).not.toContain('sourceMappingURL');
});

test('publint and attw find nothing @heavy', async () => {
  const packed = await tarball();
  expect(await run(`npx --no -- publint --strict "${packed}"`)).toContain('All good');
  expect(await run(`npx --no -- attw "${packed}"`)).toContain('No problems found');
});

test('a program for each release still compiles', async () => {
  const flags = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext --types node';
  const programs = readdirSync('test/fixtures/programs').map(
    (name) => `test/fixtures/programs/${name}`,
  );
  const compiling = run(`npx --no -- tsc ${flags} ${programs.join(' ')}`);
  expect(await compiling.catch(({ stdout }) => stdout)).toBe('');
});

test('every entry imports in Node, with types and source maps', async () => {
  for (const { types, default: code } of Object.values(manifest.exports).filter(
    (entry) => entry.types,
  )) {
    await import(pathToFileURL(resolve(code)));
    expect(existsSync(types), types).toBe(true);
  }
  expect(
    JSON.parse(readFileSync('dist/browser/upload-zone.js.map', 'utf8')).sources.join(),
  ).toContain('uploader.ts');
});

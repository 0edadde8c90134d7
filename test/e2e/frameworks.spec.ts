import { build } from 'vite';
import { diskFile, tempDir } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { pageWith } from '../support/site.js';

for (const app of ['react-app.tsx', 'vue-app.ts']) {
  test(`${app} mounts the element, uploads, and mounts it again`, async ({ zone, site, page }) => {
    const outDir = (site.folders['/app/'] = tempDir());
    await build({
      configFile: false,
      logLevel: 'error',
      base: '/app/',
      resolve: { alias: { vue: 'vue/dist/vue.esm-bundler.js' } },
      build: {
        outDir,
        rolldownOptions: { input: `test/e2e/apps/${app}`, output: { entryFileNames: 'app.js' } },
      },
    });
    site.pages['/'] = pageWith('', { head: '<script type="module" src="/app/app.js"></script>' });
    await page.goto(site.origin);
    const paths = [await diskFile('a', 100), await diskFile('b', 100)];
    await zone.pick(paths[0]);
    await expect(page.getByTestId('done')).toHaveText('a');
    await page.getByRole('button', { name: 'Remount' }).click();
    await expect(page.getByRole('listitem')).toHaveCount(0);
    await zone.pick(paths[1]);
    await expect(page.getByTestId('done')).toHaveText('b');
    expect(site.stored.map(({ fields }) => fields)).toEqual([{ round: '0' }, { round: '1' }]);
    expect(await site.digests()).toEqual(await digestsOf(...paths));
  });
}

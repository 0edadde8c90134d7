// The site: as static files below a base path, and as `npm start` serves it.

import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectNoViolations } from '../support/axe.js';
import { diskFile, md5Of, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { untilKept } from '../support/kept.js';
import { freePort, startProcess } from '../support/servers.js';

test.describe.configure({ mode: 'default' });

const VITEPRESS = 'node_modules/vitepress/bin/vitepress.js';
const BASE = '/manual/';
const PAGES = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.slice(0, -3));

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const samples = (example) => press(example, 'Add sample files');
const shows = (example, words) =>
  expect(example.locator('.stage').getByText(words).first()).toBeVisible({ timeout: 60_000 });
const uploads = (words) => async (example) => (await samples(example), shows(example, words));

/** What each example of each page must do. */
const EXAMPLES = {
  index: [
    async (example) => {
      await uploads('3 of 3 uploaded')(example);
      await shows(example, 'the limit is 10 MB');
      await expect(example.locator('canvas')).toHaveCount(2);
    },
  ],
  zh: [uploads(/已上传.*3.*3|3.*3.*已上传/)],
  'start/first-upload': [uploads('3 of 3 uploaded'), uploads(/mountains.jpg has id \w+/)],
  'guides/upload-button': [
    async (example) => (
      await samples(example),
      await press(example, 'Upload'),
      shows(example, '3 of 3 uploaded')
    ),
    async (example) => (
      await uploads('report')(example),
      await press(example, 'Send'),
      shows(example, '3 sent, 0 failed')
    ),
  ],
  'guides/form': [
    async (example) => {
      await uploads('3 of 3 uploaded')(example);
      await press(example, 'Save');
      await shows(example, /^(receipts=\w+&?){3}$/);
    },
  ],
  'guides/edit-form': [
    async (example) => {
      await example.getByRole('textbox').fill('Mine');
      await press(example, 'Save');
      await shows(example, 'photos[],17 captions[],Mine');
    },
  ],
  'guides/avatar': [
    async (example) => (
      await samples(example),
      await press(example, 'Apply'),
      shows(example, 'Uploaded')
    ),
  ],
  'guides/pictures': [uploads('2 of 2 uploaded')],
  'guides/adding-files': [
    async (example) => {
      await press(example, 'Add a link');
      await example.getByRole('textbox').fill('data:image/svg+xml,<svg/>');
      await press(example, 'Add');
      await shows(example, 'Uploaded');
    },
  ],
  'guides/large-files': [
    async (example, _page, errors) => {
      await example.getByRole('combobox').selectOption('offline');
      await uploads(/Trying again|Waiting for the server/)(example);
      await example.getByRole('combobox').selectOption('good');
      await shows(example, 'Uploaded');
      errors.splice(0, Infinity, ...errors.filter((text) => !text.includes('net::ERR_')));
    },
  ],
  'guides/restore': [
    async (example, page) => {
      await samples(example);
      await example.getByRole('textbox').first().fill('Kept');
      await untilKept(page, { rows: 3, copies: 3 });
      await page.reload();
      await expect(example.getByRole('textbox').first()).toHaveValue('Kept');
      await press(example, 'Sign out');
      await untilKept(page, { rows: 0, copies: 0 });
    },
  ],
  'guides/hooks': [
    async (example) => {
      await uploads('3 of 3 uploaded')(example);
      await press(example, 'Clear finished');
      await uploads('Uploaded instantly')(example);
    },
  ],
  'guides/server-errors': [
    async (example, _page, errors) => {
      await uploads('3 failed')(example);
      await shows(example, 'The scan is too dark');
      await shows(example, 'http, 422');
      errors.splice(0, Infinity, ...errors.filter((text) => !text.includes('422')));
    },
  ],
  'guides/sign-in': [uploads('3 of 3 uploaded')],
  'guides/deleting': [
    async (example, page) => {
      await uploads('3 of 3 uploaded')(example);
      const url = await example.getByRole('link', { name: 'sunset.jpg' }).getAttribute('href');
      const stored = () =>
        page.evaluate(
          () =>
            new Promise((resolve) => {
              const xhr = Object.assign(new XMLHttpRequest(), {
                onload: () => resolve(xhr.responseText),
              });
              xhr.open('GET', '/uploads?limit=1000');
              xhr.send();
            }),
        );
      expect(await stored()).toContain(url);
      await press(example, 'Remove sunset.jpg');
      await expect.poll(stored).not.toContain(url);
    },
  ],
  'guides/look': [uploads('3 of 3 uploaded'), uploads('report.pdf: 100%')],
  'guides/languages': [
    async (example) => (await uploads('Angekommen')(example), shows(example, 'Bitte höchstens 10')),
  ],
  'guides/core': [uploads('report.pdf: done')],
  'guides/writing-a-server': [uploads(/"md5": "\w{32}"/)],
  'guides/custom-transport': [uploads('3 of 3 uploaded')],
  'guides/webuploader': [uploads('mountains.jpg uploaded')],
  'guides/troubleshooting': [
    async (example, _page, errors) => {
      await uploads('3 of 3 uploaded')(example);
      await expect
        .poll(() => errors)
        .toEqual([expect.stringContaining('parallel-chunks is ignored')]);
      errors.length = 0;
    },
  ],
  'guides/other-uploaders': [uploads('3 of 3 uploaded')],
};

/** Runs each example, and the playground. `serve` gives the site's address. */
function tryExamples(serve, notice) {
  let errors;
  async function open({ page, site }, name) {
    const home = serve(site);
    errors = [];
    page.on(
      'console',
      (message) => /error|warning/.test(message.type()) && errors.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        /^http/.test(request.url()) &&
        !request.url().startsWith(new URL(home).origin) &&
        errors.push(request.url()),
    );
    await page.goto(`${home}${name}.html`);
    await expect(page.getByText(notice).first()).toBeVisible();
  }
  test.afterEach(() => expect(errors).toEqual([]));

  for (const [name, checks] of Object.entries(EXAMPLES)) {
    test(name, async ({ page, site }) => {
      await open({ page, site }, name);
      const examples = page.locator('.example[data-ready=true]');
      await expect(examples).toHaveCount(checks.length);
      for (const [index, check] of checks.entries()) await check(examples.nth(index), page, errors);
    });
  }

  test('playground', async ({ page, site }) => {
    await open({ page, site }, 'playground');
    const path = await diskFile('报告.txt', 2.5e6);
    await page.getByLabel('chunk-size').selectOption('1MB');
    await page.locator('input[type=file]').setInputFiles(path);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: '报告.txt' }).click(),
    ]);
    expect(await md5Of(await download.path())).toBe(await md5Of(path));
    await press(page, 'Delete 报告.txt');
    await expect(page.getByRole('link', { name: '报告.txt' })).toHaveCount(0);

    await page.getByLabel('sortable').check();
    await page.getByLabel('lang', { exact: true }).selectOption('he');
    await page.getByLabel('accent').fill('#aa0000');
    await expect(page.locator('.settings code')).toHaveText(
      '<upload-zone endpoint="/uploads" lang="he" chunk-size="1MB" dir="rtl" multiple sortable style="--upload-accent: #aa0000" ></upload-zone>',
    );
    await expect(page.locator('upload-zone').getByText('עיינו')).toHaveCSS(
      'color',
      'rgb(170, 0, 0)',
    );
  });
}

test('every example has a check', () => {
  const withExamples = PAGES.filter((name) =>
    readFileSync(`docs/${name}.md`, 'utf8').includes('```html live'),
  );
  expect(withExamples.sort()).toEqual(Object.keys(EXAMPLES).sort());
});

test.describe('built', () => {
  let folder;
  test.beforeAll(() => {
    test.setTimeout(240_000);
    folder = tempDir();
    execFileSync(process.execPath, [VITEPRESS, 'build', 'demo', '--outDir', folder], {
      env: { ...process.env, SITE_BASE: BASE },
    });
  });
  const serve = (site) => ((site.folders[BASE] = folder), site.origin + BASE);

  test('every link and anchor leads somewhere', () => {
    const broken = PAGES.flatMap((name) =>
      Array.from(
        readFileSync(join(folder, `${name}.html`), 'utf8').matchAll(
          /<\w+ [^>]*?(?:href|src)="([^"]+)"/g,
        ),
        ([, link]) => link,
      ).filter((link) => {
        const { host, pathname, hash } = new URL(link, `http://site${BASE}${name}.html`);
        const path = join(folder, pathname.slice(BASE.length).replace(/(^|\/)$/, '$1index.html'));
        if (host !== 'site') return false;
        if (!pathname.startsWith(BASE) || !existsSync(path)) return true;
        return (
          hash && !readFileSync(path, 'utf8').includes(`id="${decodeURIComponent(hash.slice(1))}"`)
        );
      }),
    );
    expect(broken).toEqual([]);
  });

  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 360],
  ]) {
    test(`axe finds nothing on any page, ${colorScheme} at ${width} px`, async ({ page, site }) => {
      test.setTimeout(300_000);
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      for (const name of PAGES) {
        await page.goto(`${serve(site)}${name}.html`);
        await page.waitForFunction(
          () =>
            document.querySelector('#app').__vue_app__ &&
            !document.querySelector('[data-ready=false]'),
        );
        await expectNoViolations(page, name);
      }
    });
  }

  test('search finds a guide, whose example then runs', async ({ page, site }) => {
    await page.goto(`${serve(site)}index.html`);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('An avatar');
    await page.locator('a.result[href$="avatar.html#an-avatar"]').click();
    await expect(page.locator('upload-zone[crop]')).toBeVisible();
  });

  test.describe('examples', () => tryExamples(serve, 'simulated server'));
});

test.describe('npm start', () => {
  let server, port;
  test.beforeAll(async () => {
    port = await freePort();
    server = await startProcess(
      process.execPath,
      [VITEPRESS, 'dev', 'demo', '--port', String(port), '--strictPort'],
      port,
      {
        env: { ...process.env, UPLOADS_DIR: tempDir() },
      },
    );
  });
  test.afterAll(() => server.kill());
  tryExamples(() => `http://127.0.0.1:${port}/`, 'the real receiver');
});

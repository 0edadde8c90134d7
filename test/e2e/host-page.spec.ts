import { isAscii } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { diskFile, MiB } from '../support/bytes.js';
import { digestsOf, expect, photo, test } from '../support/fixtures.js';
import { pageWith, startSite } from '../support/site.js';

const CASES = {
  "under default-src 'self'": { csp: "default-src 'self'", workers: true },
  'with workers forbidden': { csp: "default-src 'self'; worker-src 'none'", workers: false },
  'with scripts from another origin': { foreign: true, workers: true },
  'with scripts from another origin, under a CSP': {
    foreign: true,
    csp: "default-src 'self' http://127.0.0.1:*",
    workers: false,
  },
  'on an insecure origin': { host: 'insecure.test', workers: true },
};

for (const [name, { csp, foreign, host = '127.0.0.1', workers }] of Object.entries(CASES)) {
  test(`it hashes, draws and uploads ${name}`, async ({ zone, site, page }) => {
    const cdn = await startSite();
    cdn.headers['access-control-allow-origin'] = '*';
    if (csp) site.headers['content-security-policy'] = csp;
    const violations = [];
    page.on(
      'console',
      (message) =>
        /Content Security Policy/.test(message.text()) &&
        !/worker|WebAssembly/i.test(message.text()) &&
        violations.push(message.text()),
    );
    await zone.open('endpoint="/uploads" protocol="resumable"', {
      origin: `http://${host}:${site.port}`,
      head: `<script type="module" src="${foreign ? cdn.origin : ''}/dist/browser/upload-zone.js"></script>`,
    });
    const paths = [await photo(page), await diskFile('large', 2 * MiB)];
    await zone.upload(...paths);
    await expect(page.locator('canvas')).toBeVisible();
    expect(await site.digests()).toEqual(await digestsOf(...paths));
    expect([page.workers().length > 0, violations]).toEqual([workers, []]);
    expect(await page.evaluate(() => isSecureContext)).toBe(host === '127.0.0.1');
    await cdn.close();
  });
}

test('a zone that was removed mid-upload is collected @heavy', async ({ zone, site, page }) => {
  site.intercept = () => {};
  await zone.open('endpoint="/uploads"');
  await page.evaluate(async () => {
    const host = document.createElement('upload-zone');
    Object.assign(host, { endpoint: '/uploads', protocol: 'resumable' });
    document.body.append(host);
    await host.addFiles([new File([new Uint8Array(2 ** 20)], 'a.png')]);
    await host.updateComplete;
    window.gone = new WeakRef(host);
  });
  await expect.poll(() => site.requests.length).toBe(1);
  await page.evaluate(() => window.gone.deref().remove());
  await expect
    .poll(() => page.requestGC().then(() => page.evaluate(() => !window.gone.deref())))
    .toBe(true);
});

test('every script for pages is ASCII, so it reads the same in any encoding', () => {
  const scripts = readdirSync('dist/browser').filter((name) => name.endsWith('.js'));
  const others = scripts.filter((name) => !isAscii(readFileSync(`dist/browser/${name}`)));
  expect([scripts.includes('webuploader.js'), others]).toEqual([true, []]);
});

test('a GBK page uploads to a URL with Chinese in its query', async ({ zone, site, page }) => {
  const body = pageWith('<upload-zone endpoint="/uploads?dir=&#x56FE;"></upload-zone>');
  await page.route(site.origin, (route) =>
    route.fulfill({ contentType: 'text/html; charset=gbk', body }),
  );
  await page.goto(site.origin);
  const path = await diskFile('报告.txt', 100);
  expect(await zone.upload(path)).toMatchObject([{ status: 'done' }]);
  expect(site.requests[0].url).toBe('/uploads?dir=%CD%BC');
  expect(await site.digests()).toEqual(await digestsOf(path));
});

test('it works on a page that declares its own Map, Set and URL', async ({ zone, site, page }) => {
  const own = 'function Map() {} function Set() {} function File() {} var URL = "/admin";';
  const head = `<script>${own}</script><script type="module" src="/dist/browser/upload-zone.js"></script>`;
  const tag = '<upload-zone endpoint="/uploads" protocol="resumable"></upload-zone>';
  site.pages['/'] = pageWith(tag, { head, lang: 'zh_CN' });
  await page.goto(site.origin);
  const path = await diskFile('a.bin', MiB);
  await page.locator('input[type=file]').setInputFiles(path);
  await expect(zone.element.getByRole('listitem')).toContainText('已上传');
  expect(await site.digests()).toEqual(await digestsOf(path));
});

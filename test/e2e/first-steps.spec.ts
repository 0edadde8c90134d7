import { readFileSync } from 'node:fs';
import { diskFile, md5Of, tempDir } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { startCli, until } from '../support/servers.js';
import { pageWith, startSite } from '../support/site.js';

const defineElements = (page) =>
  page.evaluate(async () => {
    await import('/dist/browser/upload-zone.js');
    await document.querySelector('upload-zone').updateComplete;
  });

test('the command serves a page that stores and lists a file, and logs a refused origin', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  const cli = await startCli(tempDir());
  try {
    await page.goto(new URL(cli.url).origin);
    const path = await diskFile('<b>报告.txt', 9);
    await zone.upload(path);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: '<b>报告.txt' }).click(),
    ]);
    expect([await md5Of(await download.path()), warnings]).toEqual([await md5Of(path), []]);

    await zone.open(`endpoint="${cli.url}"`);
    await zone.upload(path);
    await until(() => cli.output().includes('Refused'));
    expect(cli.output().match(/Refused.*/g)).toEqual([
      expect.stringContaining(`--allow-origin "${site.origin}"`),
    ]);
  } finally {
    await cli.kill();
  }
});

for (const attributes of ['', 'accept=".pdf"']) {
  test(`with the documented rule, nothing moves when the element is defined ${attributes}`, async ({
    site,
    page,
  }) => {
    const [rule] = /upload-zone:not\(:defined\) \{.*?\}/s.exec(
      readFileSync('docs/start/bundlers.md', 'utf8'),
    );
    site.pages['/'] = pageWith(
      `<upload-zone ${attributes}><input type="file"></upload-zone><p>Below</p>`,
      { head: `<style>${rule}</style>` },
    );
    await page.goto(site.origin);
    const before = await page.getByText('Below').boundingBox();
    await defineElements(page);
    expect(await page.getByText('Below').boundingBox()).toEqual(before);
  });
}

test('a child input works without the script, and hands over when that comes', async ({
  zone,
  site,
  page,
}) => {
  site.pages['/'] = pageWith(
    `<form method="post" action="/uploads" enctype="multipart/form-data"><label for="in">Docs</label>
      <upload-zone endpoint="/uploads"><input id="in" type="file" name="docs" accept=".txt" multiple required></upload-zone><button>Send</button></form>`,
    { head: '' },
  );
  const paths = await Promise.all(
    ['plain', 'early', 'late'].map((name) => diskFile(`${name}.txt`, 9)),
  );
  await page.goto(site.origin);
  await page.getByLabel('Docs').setInputFiles(paths[0]);
  await page.getByRole('button', { name: 'Send' }).click();
  await page.waitForURL(/uploads/);

  await page.goto(site.origin);
  await page.getByLabel('Docs').setInputFiles(paths[1]);
  await defineElements(page);
  await expect(page.locator('#in')).toBeHidden();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByText('Docs').click(),
  ]);
  await chooser.setFiles(paths[2]);
  await expect(page.getByText('2 of 2 uploaded')).toBeVisible();
  expect(
    await zone.element.evaluate(({ accept, required, form }) => [
      accept,
      required,
      form.checkValidity(),
      [...new FormData(form)],
    ]),
  ).toEqual(['.txt', true, true, site.stored.slice(1).map(({ id }) => ['docs', id])]);
  expect(await site.digests()).toEqual(await digestsOf(...paths));
});

test('a value that was assigned before the element was defined is kept', async ({
  zone,
  site,
  page,
}) => {
  site.pages['/'] = pageWith('<upload-zone></upload-zone>', { head: '' });
  await page.goto(site.origin);
  await zone.element.evaluate((host) =>
    Object.assign(host, { value: ['7'], existing: [{ id: '7', name: 'old' }] }),
  );
  await defineElements(page);
  expect(await zone.files()).toMatchObject([{ name: 'old' }]);
  await zone.run((uploader) => uploader.remove());
  expect(await zone.element.evaluate(({ value }) => value)).toEqual([]);
});

test('csrf follows each framework’s convention, and keeps the token from other origins', async ({
  zone,
  site,
  page,
  context,
  warnings,
}) => {
  const other = await startSite({ allowOrigins: [site.origin] });
  const conventions = [
    [
      '<meta name="csrf-param" content="authenticity_token"><meta name="csrf-token" content="t">',
      { 'x-csrf-token': 't' },
    ],
    ['<input name="authenticity_token" value="t">', { 'x-csrf-token': 't' }],
    ['<meta name="_csrf" content="t"><meta name="_csrf_header" content="X-Own">', { 'x-own': 't' }],
    ['<input name="_csrf" value="t">', { 'x-csrf-token': 't' }],
    ['<input name="csrfmiddlewaretoken" value="t">', { 'x-csrftoken': 't' }],
    ['<meta name="csrf-token" content="stale">', { 'x-xsrf-token': 'eyJpdiI6=' }, 'eyJpdiI6%3D'],
  ];
  for (const [markup, expected, cookie] of conventions) {
    if (cookie) await context.addCookies([{ name: 'XSRF-TOKEN', value: cookie, url: site.origin }]);
    await zone.open(
      `<div hidden>${markup}</div><upload-zone endpoint="/uploads" csrf multiple></upload-zone>`,
    );
    await zone.upload(await diskFile('a', 9));
    const { accept, ...headers } = site.requests.at(-1).headers;
    const tokens = Object.entries(headers).filter(
      ([name]) => name.startsWith('x-') && name !== 'x-requested-with',
    );
    expect([accept, Object.fromEntries(tokens)]).toEqual(['application/json', expected]);
  }
  await zone.run(
    (uploader, url) => void uploader.hook('before-send', ({ request }) => (request.url = url)),
    `${other.origin}/uploads`,
  );
  await zone.upload(await diskFile('b', 9));
  expect(
    Object.keys(other.requests.at(-1).headers).filter((name) => name.startsWith('x-')),
  ).toEqual([]);
  await expect.poll(() => warnings).toEqual([expect.stringContaining('csrf sends no token')]);
  await page.close();
  await other.close();
});

for (const attribute of ['headers', 'fields']) {
  test(`${attribute} as an attribute gets a warning`, async ({ zone, warnings }) => {
    await zone.open(`<upload-zone endpoint="/uploads" ${attribute}="album=7"></upload-zone>`);
    await expect.poll(() => warnings).toEqual([expect.stringContaining('not attributes')]);
  });
}

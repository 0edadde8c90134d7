import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { diskFile, MiB, tempDir } from '../support/bytes.js';
import { withPreview } from '../support/exif.js';
import { drop, expect, photo, test } from '../support/fixtures.js';
import { kept, untilKept } from '../support/kept.js';
import { until } from '../support/servers.js';
import { answer } from '../support/site.js';

const listOf = (ids, query = '') =>
  [...ids].map((id) => ({ id, name: `${id}.txt`, url: `/${id}${query}` }));
const form = (attributes, more = '') =>
  `<form method="post" action="/uploads" enctype="multipart/form-data"><div id="box"><upload-zone name="f" multiple ${attributes}></upload-zone></div>${more}</form>`;
const set = (zone, properties) =>
  zone.element.evaluate((host, all) => void Object.assign(host, all), properties);
const valueOf = (zone) => zone.element.evaluate(({ value }) => value.join(''));
const button = (page, name) => page.getByRole('button', { name, exact: true });
const located = async (page) =>
  diskFile('a.jpg', withPreview(readFileSync(await photo(page)), Buffer.from('LOCATION')));
const storedText = async (site) => {
  await until(async () => (await site.client.list()).length);
  return String(await site.client.download(site.stored.at(-1)));
};
/** Holds a script back, until the returned function is called. */
async function stall(page, script) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/${script}-*`, (route) => released.then(() => route.continue()));
  return release;
}

test('fresh links in existing change only the links', async ({ zone, page }) => {
  await zone.open(form('endpoint="/uploads" sortable file-fields="caption"'));
  await set(zone, { existing: listOf('ab') });
  await button(page, 'Move b.txt').press('Home');
  await page.getByRole('textbox').first().fill('Typed');
  await set(zone, { existing: listOf('ab', '?fresh') });
  await expect(page.getByRole('link').first()).toHaveAttribute('href', '/b?fresh');
  await expect(page.getByRole('textbox').first()).toHaveValue('Typed');
  await expect(page.getByRole('textbox').first()).toBeFocused();
});

test('an order stays when an upload is fed back', async ({ zone, page, site }) => {
  await zone.open(form('endpoint="/uploads" sortable'));
  await set(zone, { existing: listOf('ab') });
  await zone.upload(await diskFile('new', 1));
  await button(page, 'Move new').press('Home');
  const { id } = site.stored[0];
  await set(zone, { existing: [...listOf('ab'), { id, name: 'new' }] });
  expect(await valueOf(zone)).toBe(`${id}ab`);
});

test('with restore, a removal holds for an existing that comes late, and the page hears of it', async ({
  zone,
  page,
}) => {
  await zone.open(form('endpoint="/uploads" restore'));
  await set(zone, { existing: listOf('ab') });
  await zone.upload(await diskFile('new', 1));
  await button(page, 'Remove a.txt').click();
  await untilKept(page, { rows: 2, copies: 0 });
  await page.reload();
  await expect(page.getByRole('listitem')).toHaveCount(1);
  const heard = await zone.element.evaluate((host, existing) => {
    const values = [];
    host.onchange = () => values.push(host.uploader.files.map(({ name }) => name));
    host.existing = existing;
    return values;
  }, listOf('ab'));
  expect(heard).toEqual([['b.txt', 'new']]);
});

test('with restore, an order alone returns, until a reset out of the page', async ({
  zone,
  page,
}) => {
  await zone.open(
    form(`endpoint="/uploads" restore sortable existing='${JSON.stringify(listOf('abc'))}'`),
  );
  await untilKept(page, { rows: 0, copies: 0 });
  await button(page, 'Move c.txt').press('Home');
  await page.reload();
  await expect.poll(() => valueOf(zone)).toBe('cab');
  await zone.upload(await diskFile('new', 1));
  await untilKept(page, { rows: 1, copies: 0 });
  const host = await zone.element.elementHandle();
  await host.evaluate((one) => one.remove());
  await host.evaluate((one) => one.reset());
  await untilKept(page, { rows: 0, copies: 0 });
  await host.evaluate((one) => document.getElementById('box').append(one));
  expect(await valueOf(zone)).toBe('abc');
});

for (const [edit, act, rows, wanted] of [
  ['caption', (page) => page.getByRole('textbox').nth(1).fill('Quick'), 2, 'a Early b Quick'],
  ['removal', (page) => button(page, 'Remove b.txt').click(), 2, 'a Early'],
  ['order', (page) => button(page, 'Move b.txt').press('Home'), 1, 'b  a Early'],
]) {
  test(`with restore, the ${edit} is kept that comes right after Back`, async ({
    zone,
    page,
    site,
  }) => {
    const existing = JSON.stringify(listOf('ab'));
    site.headers['cache-control'] = 'no-store';
    site.pages['/away'] = 'Away';
    await zone.open(form(`restore sortable file-fields="caption" existing='${existing}'`));
    await page.getByRole('textbox').first().fill('Early');
    await untilKept(page, { rows: 1, copies: 0 });
    await page.goto(`${site.origin}/away`);
    const release = await stall(page, 'restorer');
    await page.goBack({ waitUntil: 'commit' });
    await expect(page.getByRole('textbox').first()).toHaveValue('Early');
    await act(page);
    release();
    await page.waitForFunction(
      () => document.querySelector('upload-zone').uploader.options.earlierId,
    );
    await page.waitForFunction(() => document.forms[0].checkValidity());
    await untilKept(page, { rows, copies: 0 });
    await page.goto(`${site.origin}/away`);
    await page.goto(site.origin);
    await expect
      .poll(() => page.evaluate(() => [...new FormData(document.forms[0]).values()].join(' ')))
      .toBe(wanted);
  });
}

test('with restore, a removal that was submitted is not kept anew after Back', async ({
  zone,
  page,
  site,
}) => {
  site.headers['cache-control'] = 'no-store';
  await zone.open(form('restore file-fields="caption"', '<button>Save</button>'));
  await set(zone, { existing: listOf('ab') });
  await button(page, 'Remove a.txt').click();
  await untilKept(page, { rows: 1, copies: 0 });
  site.intercept = (req, res) => answer(req, res, 200);
  await button(page, 'Save').click();
  await page.waitForURL('**/uploads');
  await page.goBack();
  await untilKept(page, { rows: 0, copies: 0 });
  await set(zone, { existing: listOf('ab') });
  await page.getByRole('textbox').fill('New');
  await expect.poll(async () => (await kept(page)).rows).toBeGreaterThan(0);
  expect(await page.evaluate('keptRows.map(({ id }) => id)')).toEqual(['=b']);
});

test('with restore, a file that is new on the server follows those that the user ordered', async ({
  zone,
  page,
}) => {
  const open = (ids) =>
    zone.open(form(`restore sortable existing='${JSON.stringify(listOf(ids))}'`));
  await open('ab');
  await untilKept(page, { rows: 0, copies: 0 });
  await button(page, 'Move b.txt').press('Home');
  await open('cab');
  await expect.poll(() => valueOf(zone)).toBe('bac');
});

test('a submit without validation waits for pictures to be cleaned', async ({
  zone,
  page,
  site,
}) => {
  const picture = await located(page);
  const release = await stall(page, 'picture-options');
  await zone.open(form('strip-metadata', '<button formnovalidate>Draft</button>'));
  await zone.set({ concurrency: 1 });
  await zone.pick(await diskFile('first', 1), picture);
  await button(page, 'Draft').click();
  await expect(page.locator('.notice')).toContainText('Preparing');
  expect(await page.evaluate(() => [...new FormData(document.forms[0])].length)).toBe(0);
  release();
  await until(async () => (await site.client.list()).length === 2);
  for (const file of site.stored)
    expect(String(await site.client.download(file))).not.toContain('LOCATION');
});

test('such a submit is not made if a file then fails', async ({ zone, page, site }) => {
  const release = await stall(page, 'picture-options');
  await zone.open(form('strip-metadata', '<button formnovalidate>Draft</button>'));
  await zone.pick(await diskFile('a.tif', 'II*\0LOCATION'));
  await button(page, 'Draft').click();
  release();
  await expect(page.getByRole('listitem')).toContainText("Private data can't be removed");
  await expect(page.locator('.notice')).toBeHidden();
  expect(site.requests).toEqual([]);
});

for (const when of ['waiting', 'half sent']) {
  test(`strip-metadata that is turned on cleans a file that is ${when}`, async ({
    zone,
    page,
    site,
  }) => {
    const picture = await located(page);
    site.intercept = (_req, _res, next) =>
      site.requests.length === 2 && when !== 'waiting' ? 0 : next();
    await zone.open('endpoint="/uploads" manual resize="2000" chunk-size="10kB" concurrency="1"');
    await zone.pick(picture);
    await expect.poll(async () => (await zone.files())[0].status).toBe('queued');
    if (when !== 'waiting') {
      await button(page, 'Upload').click();
      await until(() => site.requests.length === 2);
    }
    await set(zone, { stripMetadata: true });
    expect(await zone.settled()).toMatchObject([{ status: 'done' }]);
    expect(await storedText(site)).not.toContain('LOCATION');
  });
}

test('with include-form, an upload carries only its own caption', async ({ zone, page, site }) => {
  await zone.open(
    form(
      'endpoint="/uploads" manual include-form file-fields="caption[]"',
      '<input name="title" value="Trip" hidden>',
    ),
  );
  await set(zone, { existing: [{ id: 'a', name: 'a', fields: { 'caption[]': 'Other' } }] });
  await zone.pick(await diskFile('b', 1));
  await page.getByRole('textbox').nth(1).fill('Own');
  await zone.settled();
  expect(site.stored[0].fields).toEqual({ title: 'Trip', caption: 'Own' });
});

for (const how of ['leaving the page', 'Pause and Resume']) {
  test(`${how} starts no file that was waiting`, async ({ zone, page, site }) => {
    site.intercept = () => {};
    await zone.open(form('endpoint="/uploads" manual'));
    await zone.pick(await diskFile('a', 1));
    await button(page, 'Upload').click();
    await zone.pick(await diskFile('b', 1));
    const host = await zone.element.elementHandle();
    await (how === 'leaving the page'
      ? host.evaluate((one) => one.remove())
      : button(page, 'Pause').click());
    site.intercept = (_req, _res, next) => next();
    await (how === 'leaving the page'
      ? host.evaluate((one) => document.forms[0].append(one))
      : button(page, 'Resume').click());
    await expect
      .poll(async () => (await zone.files()).map(({ status }) => status))
      .toEqual(['done', 'queued']);
  });
}

test('a reset gives up a folder that is being read', async ({ zone, page }) => {
  await zone.open(form('endpoint="/uploads"'));
  await page.evaluate(() => {
    const { webkitGetAsEntry } = DataTransferItem.prototype;
    DataTransferItem.prototype.webkitGetAsEntry = function () {
      const entry = webkitGetAsEntry.call(this);
      const reader = entry.createReader();
      const released = new Promise((resolve) => (window.release = resolve));
      const readEntries = (done) =>
        released.then(() =>
          reader.readEntries((some) => (done(some), (window.read = !some.length))),
        );
      return {
        isDirectory: true,
        name: entry.name,
        fullPath: entry.fullPath,
        createReader: () => ({ readEntries }),
      };
    };
  });
  await drop(page.locator('.area'), dirname(await diskFile('trip/a', 1, { folder: tempDir() })));
  await expect(page.getByText('Checking trip')).toBeVisible();
  await page.evaluate(() => (document.forms[0].reset(), window.release()));
  await page.waitForFunction('window.read');
  expect(await zone.upload(await diskFile('later', 1))).toMatchObject([{ name: 'later' }]);
});

test('a sign-out deletes resume records too', async ({ zone, page, site }) => {
  site.intercept = (req, _res, next) => req.url.endsWith('/chunks') || next();
  await zone.open('endpoint="/uploads" protocol="resumable"');
  await zone.pick(await diskFile('divorce.pdf', MiB));
  await until(() => site.requests.some(({ path }) => path.endsWith('/chunks')));
  await page.reload();
  await expect(page.getByText('divorce.pdf')).toBeVisible();
  await page.evaluate(() => customElements.get('upload-zone').forgetFiles());
  await expect(page.getByText('divorce.pdf')).toBeHidden();
  expect(await zone.run((uploader) => uploader.unfinished())).toEqual([]);
});

test('the crop dialog outlasts a move, and gives way while its zone is hidden', async ({
  zone,
  page,
  site,
}) => {
  await zone.open(
    form(
      'endpoint="/uploads" crop="1"',
      '<button type="button" onclick="box.hidden = false">Show</button>',
    ),
  );
  await zone.pick(await photo(page));
  await expect(page.getByRole('dialog')).toBeVisible();
  await zone.element.evaluate((host) => host.parentNode.append(host));
  expect(await page.getByRole('dialog').evaluate((dialog) => dialog.matches(':modal'))).toBe(true);
  await page.evaluate('box.hidden = true');
  await button(page, 'Show').click();
  await button(page, 'Apply').click();
  await expect.poll(() => site.stored.length).toBe(1);
});

// The crash itself comes only once in several loads.
test('rows slide in without clip-path, on which Chromium 156 can crash', async ({ zone }) => {
  await zone.open(form(''));
  const keyframes = await zone.element.evaluate(async (host, existing) => {
    const list = host.shadowRoot.querySelector('upload-list');
    await Object.assign(host, { existing }).updateComplete;
    return list.shadowRoot.getAnimations().flatMap(({ effect }) => effect.getKeyframes());
  }, listOf('a'));
  expect(keyframes.map((frame) => 'clipPath' in frame)).toEqual([false, false]);
});

// No pick is lost, and none is made by accident, whatever the page around the zone does.

import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskFile, tempDir } from '../support/bytes.js';
import { digestsOf, drop, expect, photo, test } from '../support/fixtures.js';

const single = (attributes = '', after = '') =>
  `<form action="/saved"><upload-zone name="f" endpoint="/uploads" ${attributes}></upload-zone>${after}<button>Save</button></form>`;
const submitted = (page) => page.evaluate(() => new FormData(document.forms[0]).getAll('f'));
const button = (page, name) => page.getByRole('button', { name, exact: true });
const EXISTING = `existing='[{"id":"7","name":"old.jpg"},{"id":"8","name":"older.jpg"}]'`;

test('a stored file stays until its replacement has passed every check', async ({
  zone,
  site,
  page,
}) => {
  await zone.open(single(`crop max-file-size="100kB" existing='[{"id":"7","name":"old.jpg"}]'`));
  await zone.run((uploader) => {
    window.removed = [];
    uploader.on('remove', ({ file }) => window.removed.push(file.name));
  });
  await zone.pick(await photo(page, 'cancelled.jpg'));
  await button(page, 'Cancel').click();
  await zone.upload(await diskFile('too large', 200_000));
  expect(await submitted(page)).toEqual(['7']);
  expect(await page.evaluate(() => window.removed)).toEqual(['cancelled.jpg']);
  await zone.pick(await photo(page));
  await button(page, 'Apply').click();
  expect(await zone.settled()).toMatchObject([{ name: 'photo.jpg', status: 'done' }]);
  expect(await submitted(page)).toEqual([site.stored[0].id]);
});

test('a form waits for an async rule, and shows that it does', async ({ zone, page }) => {
  await zone.open(single().replace('endpoint="/uploads"', ''));
  await zone.run((uploader) =>
    uploader.setOptions({ validate: () => new Promise((resolve) => (window.pass = resolve)) }),
  );
  const valid = () => page.evaluate(() => document.forms[0].checkValidity());
  const pick = async (name) => page.locator('input').setInputFiles(await diskFile(name, 9));
  await pick('stuck.txt');
  await expect(page.getByText('Checking stuck.txt')).toBeVisible();
  expect(await valid()).toBe(false);
  await button(page, 'Dismiss').click();
  await expect.poll(valid).toBe(true);
  await pick('a.txt');
  await expect(page.getByText('Checking a.txt')).toBeVisible();
  await page.evaluate(() => window.pass());
  await expect(page.getByText('Checking')).toBeHidden();
  expect([await valid(), await zone.files()]).toMatchObject([true, [{ name: 'a.txt' }]]);
});

test("page-wide ignores the page's own pictures, and then takes a real drop", async ({
  zone,
  site,
  page,
}) => {
  site.pages['/own.jpg'] = readFileSync(await photo(page, 'own.jpg', [200, 200]));
  // Each of these names is also a property of the window, the document or the form.
  await zone.open(
    `<div id="uploader"></div><img name="host" src="/own.jpg"><upload-list></upload-list>${single('page-wide multiple', '<input name="uploader">')}`,
  );
  await page.evaluate(() => {
    addEventListener('dragend', () => (window.dragged = true));
    // A driven browser leaves out the file that a person's drag of a picture carries.
    addEventListener('dragstart', ({ dataTransfer }) =>
      dataTransfer.items.add(new File(['x'], 'own.jpg')),
    );
  });
  await page.locator('img').hover();
  await page.mouse.down();
  await page.locator('img').hover({ position: { x: 150, y: 150 } });
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['x'], 'own.jpg'));
    document.images[0].dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  });
  await page.mouse.up();
  await page.waitForFunction(() => window.dragged);
  await drop(page.locator('img'), await diskFile('real', 9));
  await expect.poll(zone.files).toMatchObject([{ name: 'real', status: 'done' }]);
});

test('a folder on a single zone is refused whole, dropped or picked', async ({ zone, page }) => {
  await zone.open(
    single(
      `existing='[{"id":"7","name":"old"}]'`,
      '</form><form><upload-button for="z" directory></upload-button>',
    ).replace('<upload-zone', '<upload-zone id="z"'),
  );
  const folder = dirname(await diskFile('trip/a.txt', 9));
  const notice = page.getByText("trip A folder can't be added here. Add one file.");
  await drop(zone.element, folder);
  await expect(notice).toBeVisible();
  await button(page, 'Dismiss').click();
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Choose files').click();
  await (await choosing).setFiles(folder);
  await expect(notice).toBeVisible();
  expect(await zone.files()).toMatchObject([{ name: 'old' }]);
});

test('an empty folder and an unreadable entry each get a notice and an event', async ({
  zone,
  page,
}) => {
  await zone.open();
  await zone.run((uploader) => {
    window.codes = [];
    uploader.on('reject', ({ file, error }) => window.codes.push(`${file.path}: ${error.code}`));
    // The tests may run as root, who can read anything.
    const { webkitGetAsEntry } = DataTransferItem.prototype;
    DataTransferItem.prototype.webkitGetAsEntry = function () {
      const entry = webkitGetAsEntry.call(this);
      if (entry?.name === 'locked')
        entry.createReader = () => ({ readEntries: (_, fail) => fail(new Error()) });
      return entry;
    };
  });
  const root = tempDir();
  for (const name of ['empty', 'locked']) mkdirSync(join(root, name));
  await diskFile('litter/.DS_Store', 9, { folder: root });
  await drop(
    zone.element,
    ...['empty', 'litter', 'locked', 'gone.txt'].map((name) => join(root, name)),
    await diskFile('good', 9),
  );
  await expect(page.getByText('empty This folder has no files.')).toBeVisible();
  await expect(page.getByText('locked This could not be read.')).toBeVisible();
  expect((await page.evaluate(() => window.codes)).sort()).toEqual([
    'empty: empty-folder',
    'gone.txt: file-unreadable',
    'litter: empty-folder',
    'locked: file-unreadable',
  ]);
  expect(await zone.settled()).toMatchObject([{ name: 'good', status: 'done' }]);
});

test('include-form leaves out _method, and a field that chunks overwrite gets a warning', async ({
  zone,
  site,
  warnings,
}) => {
  const fields =
    '<input type="hidden" name="_method" value="PATCH"><input name="name" value="Ann"><input name="city" value="Oslo">';
  await zone.open(single('include-form chunk-size="1MB"', fields));
  await zone.upload(await diskFile('a', 9));
  expect(site.stored[0].fields).toMatchObject({ city: 'Oslo', name: 'a' });
  expect(site.stored[0].fields).not.toHaveProperty('_method');
  expect(warnings).toEqual([expect.stringContaining('"name"')]);
});

test('Back brings the stored files back, as it does text fields', async ({ zone, site, page }) => {
  site.pages['/saved'] = 'Saved';
  site.headers['cache-control'] = 'no-store';
  await zone.open(single(`multiple ${EXISTING}`));
  await zone.upload(await diskFile('报告.txt', 9));
  await button(page, 'Remove old.jpg').click();
  for (let visit = 0; visit < 2; visit++) {
    await page.evaluate(() => (window.before = true));
    await button(page, 'Save').click();
    await page.waitForURL(/saved/);
    await page.goBack();
    await expect(page.getByRole('listitem')).toHaveText([/older.jpg/, /报告.txt\s*9 bytes/]);
    expect([await submitted(page), await page.evaluate(() => window.before)]).toEqual([
      ['8', site.stored[0].id],
      undefined,
    ]);
  }
  await page.evaluate(() => document.forms[0].reset());
  expect(await submitted(page)).toEqual(['7', '8']);
});

const MODALS = {
  Bootstrap: {
    markup: (
      zone,
    ) => `<link rel="stylesheet" href="/bootstrap/css/bootstrap.css"><script src="/bootstrap/js/bootstrap.bundle.js"></script>
      <div class="modal" id="outer" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${zone}</div></div></div>`,
    show: () => new window.bootstrap.Modal('#outer').show(),
  },
  native: {
    markup: (zone) => `<dialog id="outer">${zone}</dialog>`,
    show: () => document.querySelector('#outer').showModal(),
  },
  'hand-made': {
    markup: (zone) => `<div id="outer">${zone}</div>`,
    show: () =>
      ['keydown', 'keyup'].forEach((type) =>
        document.addEventListener(
          type,
          () => (document.querySelector('#outer').hidden = true),
          true,
        ),
      ),
  },
};
for (const [kind, { markup, show }] of Object.entries(MODALS)) {
  test(`Escape closes the crop dialog, and not the ${kind} modal around it`, async ({
    zone,
    site,
    page,
  }) => {
    site.folders['/bootstrap/'] = 'test/node_modules/bootstrap/dist';
    await zone.open(markup(single('crop')));
    await page.evaluate(show);
    await zone.pick(await photo(page));
    await button(page, 'Apply').waitFor();
    await page.keyboard.press('Escape');
    await expect.poll(zone.files).toEqual([]);
    await expect(page.locator('#outer')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.locator('#outer')).toBeHidden();
  });
}

for (const when of ['before', 'after']) {
  test(`a zone works when put in a same-origin frame ${when} its first paint`, async ({
    zone,
    site,
    page,
  }) => {
    site.headers['content-security-policy'] = "default-src 'self'";
    site.pages['/frame'] = '<!doctype html><html lang="de"><p>Beside</p>';
    await zone.open(
      '<iframe src="/frame" width="700" height="650"></iframe><upload-zone></upload-zone>',
    );
    await page.evaluate(async (when) => {
      const made = Object.assign(document.createElement('upload-zone'), {
        endpoint: '/uploads',
        multiple: true,
        pageWide: true,
        crop: '1',
      });
      if (when === 'after') await document.body.appendChild(made).updateComplete;
      frames[0].document.body.append(made);
      // What a frame's own script makes has that frame's classes.
      made.fields = { note: new frames[0].Blob(['{"a":1}'], { type: 'application/json' }) };
    }, when);
    const frame = page.frameLocator('iframe');
    const area = frame.getByRole('button', { name: /auswählen/ });
    expect((await area.boundingBox()).height).toBeGreaterThan(100);
    const text = await diskFile('a.txt', 9);
    await drop(frame.getByText('Beside'), text, await photo(page));
    await button(frame, 'Übernehmen').click();
    await expect(frame.getByText('2 von 2 hochgeladen')).toBeVisible();
    await expect(frame.locator('upload-thumbnail canvas')).toHaveCSS('position', 'absolute');
    expect(await site.digests()).toMatchObject(await digestsOf(text));
    expect(site.stored.map(({ fields }) => fields)).toEqual([
      { note: { a: 1 } },
      { note: { a: 1 } },
    ]);
  });
}

import { readFileSync } from 'node:fs';
import { diskFile, md5Of, tempDir } from '../support/bytes.js';
import { expect, photo, test } from '../support/fixtures.js';
import { untilKept } from '../support/kept.js';
import { clientOf } from '../support/receiver.js';
import { freePort, startProcess } from '../support/servers.js';

test.describe.configure({ mode: 'default' });

let demo, origin, errors;
const stored = async (name) =>
  (await clientOf(`${origin}/uploads`).list()).find((file) => file.name === name);
const give = (page, id, ...paths) => page.locator(`#${id} input[type=file]`).setInputFiles(paths);

test.beforeAll(async () => {
  const port = await freePort();
  origin = `http://127.0.0.1:${port}`;
  const args = ['node_modules/vite/bin/vite.js', 'demo', '--port', String(port), '--strictPort'];
  demo = await startProcess(process.execPath, args, port, {
    env: { ...process.env, UPLOADS_DIR: tempDir() },
  });
});
test.afterAll(() => demo.kill());
test.beforeEach(async ({ page }) => {
  errors = [];
  page.on(
    'console',
    (message) => /error|warning/.test(message.type()) && errors.push(message.text()),
  );
  await page.goto(origin);
  await page.locator('body[data-ready]').waitFor();
});
test.afterEach(() => expect(errors).toEqual([]));

test('one tag: a file is stored, listed, downloaded and deleted', async ({ page }) => {
  await expect(page.locator('#start code')).toHaveText(
    readFileSync('demo/examples/start.html', 'utf8'),
  );
  const path = await diskFile('报告.txt', 1000);
  await give(page, 'start', path);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: '报告.txt' }).click(),
  ]);
  expect([download.suggestedFilename(), await md5Of(await download.path())]).toEqual([
    '报告.txt',
    await md5Of(path),
  ]);
  await page.getByRole('button', { name: 'Delete 报告.txt' }).click();
  await expect.poll(() => stored('报告.txt')).toBeUndefined();
});

const widthOf = (page, { url }) =>
  page.evaluate(
    async (src) => (await createImageBitmap(await (await fetch(src)).blob())).width,
    url,
  );

test('gallery and avatar: pictures are scaled and cropped', async ({ page }) => {
  await give(page, 'gallery', await photo(page, 'wide.jpg', [3000, 1000]));
  await give(page, 'avatar', await photo(page, 'me.jpg'));
  await page.getByRole('button', { name: 'Apply' }).click();
  for (const id of ['gallery', 'avatar'])
    await expect(page.locator(`#${id} li`)).toContainText('Uploaded');
  expect([
    await widthOf(page, await stored('wide.jpg')),
    await widthOf(page, await stored('me.jpg')),
  ]).toEqual([2048, 512]);
});

test('edit form: it submits the old id and the new', async ({ page }) => {
  await expect(page.locator('#form li img')).toBeVisible();
  await give(page, 'form', await diskFile('taxi.pdf', 10));
  await expect(page.locator('#form li').last()).toContainText('Uploaded');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.locator('#form output')).toHaveText(
    `subject=Travel+in+March&receipts=17&receipts=${(await stored('taxi.pdf')).id}`,
  );
});

test('large file: it gets through a slow, lost and flaky network', async ({ page }) => {
  await page.getByRole('button', { name: /sample/ }).click();
  await page.locator('#chunks .stored').first().waitFor();
  await page.getByLabel('Offline').check();
  await expect(page.getByText('Trying again…')).toBeVisible();
  await page.getByLabel('Flaky').check();
  for (const name of ['Slow', 'Offline']) await page.getByLabel(name).uncheck();
  await expect(page.locator('#resumable li')).toContainText('Uploaded', { timeout: 60_000 });
  expect(await stored('sample.bin')).toMatchObject({ size: 48e6 });
  errors = errors.filter((text) => !text.includes('net::ERR_'));
});

test('hooks: the log shows each step, and the second copy is skipped', async ({ page }) => {
  await give(page, 'hooks', await diskFile('a', 1.5e6, { seed: 1 }));
  await expect(page.locator('#log')).toHaveText(
    'a: new a: chunk 1 of 2 a: chunk 2 of 2 a: digests agree',
  );
  await give(page, 'hooks', await diskFile('b', 1.5e6, { seed: 1 }));
  await expect(page.locator('#log')).toContainText('b: known, skipped');
});

test('own look, and the WebUploader page', async ({ page }) => {
  await give(page, 'custom', await diskFile('own.txt', 10));
  await expect(page.locator('#custom li')).toHaveText('own.txt 100% Remove');
  await give(page, 'webuploader', await photo(page, 'old.jpg'));
  await expect(page.locator('#wu-list')).toHaveText('old.jpg: uploaded');
  await expect(page.locator('#wu-list img')).toBeVisible();
  expect(await stored('old.jpg')).toBeDefined();
});

test('captions return after a reload until a sign-out, and the language changes', async ({
  page,
}) => {
  await give(page, 'restore', await diskFile('kept.txt', 10));
  await page.getByRole('textbox', { name: 'Caption' }).fill('Kept');
  await untilKept(page, { rows: 1, copies: 1 });
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Caption' })).toHaveValue('Kept');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await untilKept(page, { rows: 0, copies: 0 });
  await page.getByRole('combobox', { name: 'Language' }).selectOption('pl');
  await expect(page.locator('#worded')).toContainText('Upuść pliki');
  await expect(
    page.locator('#sources').getByRole('button', { name: 'Take a photo' }),
  ).toBeVisible();
});

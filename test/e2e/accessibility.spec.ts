import { expectNoViolations } from '../support/axe.js';
import { diskFile, MiB } from '../support/bytes.js';
import { expect, photo, test } from '../support/fixtures.js';
import { answer } from '../support/site.js';

const labelled = (attributes) =>
  `<h1>Test</h1><label for="z">Files</label><upload-zone id="z" multiple ${attributes}></upload-zone>`;
const names = async (zone) => (await zone.files()).map(({ name }) => name).join('');
const letters = (text) => Promise.all([...text].map((name) => diskFile(name, name)));

for (const colorScheme of ['light', 'dark']) {
  for (const layout of ['list', 'grid']) {
    test(`axe finds nothing in any state of the ${layout}, ${colorScheme}, at 320 px${colorScheme === 'dark' ? ' @heavy' : ''}`, async ({
      zone,
      site,
      page,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width: 320, height: 900 });
      await zone.open(
        labelled(`endpoint="/uploads" layout="${layout}" sortable max-file-size="2MB"`),
      );
      await expectNoViolations(page, 'empty');

      const held = [];
      site.intercept = (req, res) => held.push([req, res]);
      await zone.pick(
        await photo(page),
        await diskFile('a report with a very long name indeed.pdf', 100),
        await diskFile('large', 3 * MiB),
      );
      await expect.poll(() => held.length).toBe(2);
      await expectNoViolations(page, 'busy');
      for (const [req, res] of held) answer(req, res, 403);
      await zone.settled();
      await expectNoViolations(page, 'error');
      site.intercept = (_req, _res, next) => next();
      await page.getByRole('button', { name: 'Retry failed' }).click();
      await zone.settled();
      await expectNoViolations(page, 'done');
    });
  }
}

test('a label names the field', async ({ zone, page, context }) => {
  await zone.open(labelled(''));
  const { nodes } = await (await context.newCDPSession(page)).send('Accessibility.getFullAXTree');
  expect(nodes.filter(({ role }) => role?.value === 'group').map(({ name }) => name.value)).toEqual(
    ['Files'],
  );
});

test('after a retry or a remove by keyboard, the focus stays nearby', async ({
  zone,
  site,
  page,
}) => {
  site.intercept = (req, res, next) =>
    site.requests.length === 2 ? answer(req, res, 400) : next();
  await zone.open('endpoint="/uploads" concurrency="1"');
  await zone.upload(...(await letters('abc')));
  await page.getByRole('button', { name: 'Retry b' }).press('Enter');
  for (const name of 'bca') {
    await expect(page.getByRole('button', { name: `Remove ${name}` })).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await expect(page.getByRole('button', { name: /browse/ })).toBeFocused();
});

test('files are reordered by keyboard, by dragging and by two clicks', async ({ zone, page }) => {
  await zone.open('sortable');
  await zone.pick(...(await letters('abc')));
  const handle = (name) => page.getByRole('button', { name: `Move ${name}`, exact: true });
  await expect(page.getByRole('status')).toContainText('3 files added');
  await handle('a').press('ArrowDown');
  await expect(page.getByRole('status')).toContainText('a is now 2 of 3');
  await page.keyboard.press('End');
  await expect(handle('a')).toBeFocused();
  expect(await names(zone)).toBe('bca');
  await handle('a').dragTo(page.getByRole('listitem').first());
  expect(await names(zone)).toBe('abc');
  await handle('c').click();
  await handle('a').click();
  expect(await names(zone)).toBe('cab');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('buttons are 44 px', async ({ zone, page }) => {
    await zone.open('');
    await zone.pick(...(await letters('a')));
    const button = page.getByRole('button', { name: 'Remove a' });
    // Its box on the screen differs while the row moves in.
    expect(await button.evaluate((it) => [it.offsetWidth, it.offsetHeight])).toEqual([44, 44]);
  });
});

test('the crop dialog loads on demand, works by keyboard, and sends the cropped picture', async ({
  zone,
  page,
  site,
}) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await zone.open(labelled('endpoint="/uploads" crop="1"'));
  expect(scripts.join()).not.toContain('crop');
  await zone.pick(
    await photo(page, 'a.jpg'),
    await photo(page, 'b.jpg'),
    await diskFile('c.txt', 'c'),
  );
  await expect(page.getByRole('application')).toBeFocused();
  await expectNoViolations(page, 'crop');
  await page.getByRole('button', { name: 'Rotate' }).press('Enter');
  await page.getByRole('slider').fill('50');
  for (let step = 0; step < 30; step++) await page.getByRole('application').press('ArrowUp');
  await page.getByRole('button', { name: 'Apply' }).press('Enter');
  await expect.poll(() => site.stored.length).toBe(2);
  await expect(page.getByRole('application')).toBeFocused();
  const selection = page.locator('cropper-selection');
  const before = await selection.boundingBox();
  await selection.hover();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width * 2, before.y + before.height / 2);
  await page.mouse.up();
  const [after, bounds] = [
    await selection.boundingBox(),
    await page.locator('cropper-canvas').boundingBox(),
  ];
  expect(after.x + after.width).toBeCloseTo(bounds.x + bounds.width, 0);
  expect(after.y).toBeCloseTo(bounds.y, 0);
  await page.keyboard.press('Escape');
  const [picture, text, ...rest] = await zone.settled();
  expect([text.name, rest]).toEqual(['c.txt', []]);
  const size = await page.evaluate(async (url) => {
    const { width, height } = await createImageBitmap(await (await fetch(url)).blob());
    return [width, height];
  }, picture.response.url);
  expect(size).toEqual([400, 400]);
});

import { expectAccessible, inForm } from '../../support/axe.js';
import { diskFile, MiB } from '../../support/bytes.js';
import { expect, photo, test } from '../../support/fixtures.js';

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10" onload="fetch('/ran')">
  <script>fetch('/ran')</script><image href="/loaded"/><rect width="20" height="10" fill="red"/></svg>`;
const button = (page, name) => page.getByRole('button', { name, exact: true });
const pixel = (canvas) =>
  canvas.evaluate((one) => [...one.getContext('2d').getImageData(9, 9, 1, 1).data].join());

async function video(page) {
  const data = await page.evaluate(async () => {
    const surface = document.createElement('canvas').getContext('2d');
    const recorder = new MediaRecorder(surface.canvas.captureStream());
    const painting = setInterval(() => surface.fillRect(0, 0, 99, 99), 20);
    const pieces = [];
    recorder.ondataavailable = ({ data }) => pieces.push(data) > 2 && recorder.stop();
    recorder.start(100);
    await new Promise((resolve) => (recorder.onstop = resolve));
    clearInterval(painting);
    return [...new Uint8Array(await new Blob(pieces).arrayBuffer())];
  });
  return diskFile('film.webm', Buffer.from(data));
}

test('a thumbnail opens a large view, with the way to each picture and video', async ({
  zone,
  site,
  page,
}) => {
  await zone.open(inForm(''));
  await zone.pick(
    await photo(page),
    await diskFile('a.pdf', 9),
    await diskFile('logo.svg', SVG),
    await video(page),
    await diskFile('fake.jpg', 'text'),
  );
  await expect
    .poll(() => pixel(button(page, 'View logo.svg').locator('canvas')))
    .toBe('255,0,0,255');
  await button(page, 'View photo.jpg').press('Enter');
  const dialog = page.getByRole('dialog');
  await expect(dialog.locator('canvas')).toHaveAttribute('width', '1200');
  await expect(dialog).toContainText('1 of 4');
  await expectAccessible(page, 'viewer');
  await page.keyboard.press('ArrowRight');
  await expect(dialog.getByRole('heading')).toHaveText('logo.svg');
  await expect.poll(() => pixel(dialog.locator('canvas'))).toBe('255,0,0,255');
  await button(page, 'Next').click();
  const film = await dialog.locator('video').elementHandle();
  await button(page, 'Next').click();
  await expect(dialog.getByRole('alert')).toHaveText("This file can't be shown here.");
  expect(await film.getAttribute('src')).toBeNull();
  await button(page, 'Next').click();
  await expect(dialog).toContainText('1 of 4');
  await page.keyboard.press('Escape');
  await expect(button(page, 'View photo.jpg')).toBeFocused();
  expect(site.requests).toEqual([]);
});

test('a row is cropped again from its original, in its place', async ({ zone, site, page }) => {
  await zone.open(inForm('endpoint="/uploads" crop="1"'));
  const widthNow = async () => {
    await expect(page.getByRole('dialog')).toHaveCount(0);
    const [{ response }] = await zone.settled();
    return page.evaluate(
      async (url) => (await createImageBitmap(await (await fetch(url)).blob())).width,
      response.url,
    );
  };
  await zone.pick(await photo(page), await diskFile('b', 3));
  await page.getByRole('slider').fill('25');
  await button(page, 'Apply').click();
  expect(await widthNow()).toBe(200);
  await button(page, 'Crop photo.jpg').click();
  await button(page, 'Cancel').click();
  expect([await widthNow(), site.stored.length]).toEqual([200, 2]);
  await button(page, 'Crop photo.jpg').click();
  await button(page, 'Apply').click();
  await expect.poll(() => site.stored.length).toBe(3);
  expect(await widthNow()).toBe(800);
  expect(await zone.element.evaluate(({ value }) => value)).toEqual([
    site.stored[2].id,
    site.stored.find(({ name }) => name === 'b').id,
  ]);
});

for (const layout of ['list', 'grid']) {
  test(`in the ${layout}, names keep their ending, and nothing covers a picture or cuts a status`, async ({
    zone,
    site,
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 720 });
    site.intercept = (_req, _res, next, { size }) => size > MiB || next();
    await zone.open(
      inForm(`endpoint="/uploads" layout="${layout}" sortable style="--upload-list-height:none"`),
    );
    const long = 'The minutes of the yearly meeting of 2031, final v2.docx';
    const others = [
      'bills.xlsx',
      'plan.pdf',
      'تقرير الاجتماع السنوي للجمعية العامة في الربيع.pptx',
    ];
    await zone.pick(
      await photo(page),
      await diskFile(long, 9),
      await diskFile('backup.tar.gz', 60 * MiB),
      ...(await Promise.all(others.map((name) => diskFile(name, 9)))),
    );
    await expect(page.getByText('5 of 6 uploaded')).toBeVisible();
    await expect(page.locator('.name').nth(1)).toHaveText(long);
    await expect(page.getByText('l v2.docx', { exact: true })).toBeInViewport({ ratio: 1 });
    const cut = await page
      .locator('.status > span')
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length);
    if (layout === 'grid') expect(cut).toBe(0);
    const [picture, remove] = [
      await button(page, 'View photo.jpg').boundingBox(),
      await button(page, 'Remove photo.jpg').boundingBox(),
    ];
    expect(remove.y >= picture.y + picture.height || remove.x >= picture.x + picture.width).toBe(
      true,
    );
    const colours = await page
      .locator('upload-thumbnail small')
      .evaluateAll((all) => all.slice(-5).map((one) => getComputedStyle(one).color));
    expect(new Set(colours).size).toBe(5);
    await expectAccessible(page, `polish-${layout}`);
  });
}

for (const [reducedMotion, moves] of [
  ['no-preference', [true, true]],
  ['reduce', [false, false]],
]) {
  test(`rows move as they come and go, or not, with ${reducedMotion}`, async ({ zone, page }) => {
    await page.emulateMedia({ reducedMotion });
    await zone.open('');
    const seen = await zone.element.evaluate(async (host) => {
      const { animate } = Element.prototype;
      let count = 0;
      Element.prototype.animate = function (...args) {
        count++;
        return animate.apply(this, args);
      };
      const [first] = await host.addFiles([new File(['a'], 'a'), new File(['b'], 'b')]);
      await host.updateComplete;
      const coming = count;
      host.uploader.remove(first);
      await host.updateComplete;
      return [coming > 0, count > coming];
    });
    expect(seen).toEqual(moves);
    await expect(page.locator('upload-list').locator('li, .ghost')).toHaveCount(1);
  });
}

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('a swipe turns to the next picture, from the right in Hebrew', async ({
    zone,
    page,
    context,
  }) => {
    await zone.open(`<div dir="rtl">${inForm('layout="grid" camera sortable')}</div>`, {
      lang: 'he',
    });
    const names = ['a.jpg', 'b.jpg', 'c.jpg'];
    await page
      .locator('.base > input')
      .setInputFiles(
        await Promise.all(names.map((name, at) => photo(page, name, undefined, at * 99))),
      );
    await expect(page.locator('canvas')).toHaveCount(3);
    await expectAccessible(page, 'hebrew');
    await button(page, 'הצגת a.jpg').tap();
    const { x, y } = await page.locator('.stage').boundingBox();
    const session = await context.newCDPSession(page);
    for (const [type, along] of [
      ['touchStart', 20],
      ['touchMove', 90],
      ['touchMove', 160],
      ['touchEnd'],
    ])
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: along ? [{ x: x + along, y: y + 50 }] : [],
      });
    await expect(page.getByRole('dialog').getByRole('heading')).toHaveText('b.jpg');
  });
});

test('an idle zone follows the page from dark to light', async ({ zone, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await zone.open('');
  const area = page.getByRole('button', { name: /browse/ });
  await expect(area).toHaveCSS('color', 'rgb(238, 240, 245)');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(area).toHaveCSS('color', 'rgb(26, 31, 43)');
});

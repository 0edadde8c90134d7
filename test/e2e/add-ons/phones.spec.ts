import { readFileSync } from 'node:fs';
import { dimensions } from 'upload-zone/image';
import { diskFile, seeded } from '../../support/bytes.js';
import { expect, photo, test } from '../../support/fixtures.js';
import { png } from '../../support/png.js';
import { pageWith } from '../../support/site.js';

const [UPRIGHT, SIDEWAYS] = [
  { width: 360, height: 640 },
  { width: 740, height: 280 },
];
const button = (page, name) => page.getByRole('button', { name, exact: true });
const storedSize = async (site) =>
  dimensions(new Blob([await site.client.download(site.stored.at(-1))]));
const boxOf = (page, selector) => page.locator(selector).boundingBox();

test.use({ viewport: UPRIGHT, hasTouch: true, isMobile: true });

async function swipe(page, from, to, { lift = true } = {}) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', from);
  for (let step = 1; step <= 6; step++)
    await send('touchMove', {
      x: from.x + ((to.x - from.x) * step) / 6,
      y: from.y + ((to.y - from.y) * step) / 6,
    });
  if (lift) await send('touchEnd');
}

async function applyCrop(page, zone) {
  await button(page, 'Apply').click();
  return (await zone.settled()).at(-1);
}

for (const [attributes, picked, width, height] of [
  ['crop="1"', [1170, 2532], 1170, 1170],
  ['crop="16/9"', [1171, 2000], 1168, 657],
  ['crop="16/9" min-width="1000"', [1000, 700], 1000, 563],
  ['crop="16/9" min-width="1000" resize="1000"', [2003, 1501], 1000, 563],
  ['crop="4/3" resize="500"', [1999, 1001], 500, 375],
]) {
  test(`${attributes} gives ${width} × ${height}`, async ({ zone, page, site }) => {
    await zone.open(`endpoint="/uploads" ${attributes}`);
    await zone.pick(await photo(page, 'a.jpg', picked));
    await applyCrop(page, zone);
    expect(await storedSize(site)).toEqual({ width, height });
  });
}

test('a crop keeps the least size, or the picture is refused', async ({ zone, page, site }) => {
  await zone.open('endpoint="/uploads" crop="1" min-width="601"');
  await zone.pick(await photo(page));
  const { x, y } = await boxOf(page, '[action=se-resize]');
  await swipe(page, { x: x + 22, y: y + 22 }, { x: x - 120, y: y - 120 });
  await expect(page.getByRole('slider')).toHaveValue('75');
  await applyCrop(page, zone);
  expect(await storedSize(site)).toEqual({ width: 601, height: 601 });
  const files = await zone.upload(await photo(page, 'low.jpg', [900, 300]));
  expect(files.at(-1).error.code).toBe('image-too-small');
});

test('a crop that max-file-size makes smaller keeps its ratio and its least size', async ({
  zone,
  page,
  site,
}) => {
  // A canvas writes four channels where this has one, so the crop is larger than the picture.
  const random = seeded(1);
  const noisy = png(800, 800, () => [random() < 0.5 ? 0 : 255, 255]);
  const path = await diskFile('noisy.png', noisy);
  const attributes = `endpoint="/uploads" crop="4/3" max-file-size="${noisy.length}"`;
  await zone.open(attributes);
  await zone.pick(path);
  await applyCrop(page, zone);
  const { width, height } = await storedSize(site);
  expect([width < 700, width * 3]).toEqual([true, height * 4]);
  await zone.open(`${attributes} min-width="700"`);
  await zone.pick(path);
  expect((await applyCrop(page, zone)).error?.code).toBe('file-too-large');
});

test('a 24-megapixel photo is cropped where a canvas ends at 4096 px', async ({
  zone,
  page,
  site,
  warnings,
}) => {
  const path = await photo(page, 'a.jpg', [6000, 4000]);
  await page.addInitScript(() => {
    delete window.OffscreenCanvas;
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...given) {
      return Math.max(this.width, this.height) > 4096 ? null : getContext.apply(this, given);
    };
  });
  for (const [more, width, warned] of [
    ['resize="1600"', 1600, 0],
    ['', 4096, 1],
  ]) {
    await zone.open(`endpoint="/uploads" crop="16/9" ${more}`);
    await zone.pick(path);
    expect((await applyCrop(page, zone)).status).toBe('done');
    expect([await storedSize(site), warnings.length]).toEqual([
      { width, height: (width * 9) / 16 },
      warned,
    ]);
  }
});

test('the selection survives a stray touch, a turn of the phone, and a zone that is hidden or taken out', async ({
  zone,
  page,
  site,
}) => {
  await zone.open('endpoint="/uploads" crop');
  await zone.pick(await photo(page));
  await button(page, 'Rotate').click();
  await page.getByRole('slider').fill('50');
  const selection = await boxOf(page, 'cropper-selection');
  expect((await boxOf(page, '[action=se-resize]')).width).toBeGreaterThanOrEqual(44);
  const beside = { x: selection.x - 35, y: selection.y - 35 };
  await swipe(page, beside, { x: beside.x + 20, y: beside.y + 20 });
  expect(await boxOf(page, 'cropper-selection')).toEqual(selection);

  await page.setViewportSize(SIDEWAYS);
  for (const shown of [
    page.locator('cropper-canvas'),
    ...['Rotate', 'Cancel', 'Apply'].map((name) => button(page, name)),
  ])
    await expect(shown).toBeInViewport({ ratio: 0.99 });
  for (const hidden of [true, false]) {
    await zone.element.evaluate((host, value) => (host.hidden = value), hidden);
    await expect(page.locator('dialog')).toHaveCount(hidden ? 0 : 1);
  }
  const host = await zone.element.elementHandle();
  await host.evaluate((one) => one.remove());
  await expect.poll(() => host.evaluate((one) => one.uploader.files[0].status)).toBe('paused');
  await expect
    .poll(() =>
      host.evaluate(({ shadowRoot }) => !shadowRoot.querySelector('.base > div:first-child')),
    )
    .toBe(true);
  await host.evaluate((one) => document.body.append(one));
  await applyCrop(page, zone);
  expect(await storedSize(site)).toEqual({ width: 400, height: 600 });
});

test("each dialog's buttons are in view on a phone held sideways", async ({ zone, page }) => {
  await page.setViewportSize(SIDEWAYS);
  await zone.open('endpoint="/uploads" from-url');
  await zone.upload(await photo(page, `${'long name '.repeat(20)}.jpg`), await photo(page));
  for (const name of [/^View long/, 'Add a link']) {
    await page.getByRole('button', { name }).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    for (const one of await page.getByRole('dialog').getByRole('button').all())
      await expect(one).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press('Escape');
  }
});

test('the large view shows ink on a light ground, zooms, and holds the page still', async ({
  zone,
  page,
}) => {
  await zone.open('<upload-zone endpoint="/uploads"></upload-zone><p style="height:300vh">');
  await zone.upload(
    await diskFile(
      'long.png',
      png(400, 6000, (x) => [0, x % 50 ? 0 : 255]),
    ),
  );
  await button(page, 'View long.png').click();
  const picture = page.locator('dialog canvas');
  await expect(picture).toHaveCSS('background-color', 'rgb(232, 232, 232)');
  const middle = { x: 180, y: 320 };
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.wheel(0, 300);
  await page.keyboard.press('PageDown');
  await swipe(page, middle, { x: 180, y: 100 });
  await button(page, 'Zoom').click();
  expect((await picture.boundingBox()).width).toBeGreaterThan(250);
  await swipe(page, middle, { x: 180, y: 200 });
  await expect
    .poll(() => page.locator('.stage').evaluate((stage) => stage.scrollTop))
    .toBeGreaterThan(50);
  expect(await page.evaluate('scrollY')).toBe(0);
});

test('the screen stays on while files are sent, and only then', async ({ zone, page, site }) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => (
      window.locks++,
      { release: async () => window.locks-- }
    );
  });
  const locks = () => expect.poll(() => page.evaluate('locks'));
  site.intercept = () => {};
  await zone.open();
  await zone.pick(await diskFile('a', 9));
  await locks().toBe(1);
  await button(page, 'Pause a').click();
  await locks().toBe(0);
  await button(page, 'Resume a').click();
  await locks().toBe(1);
  await button(page, 'Remove a').click();
  await locks().toBe(0);
});

test('a touch screen is not told to drop, and its picker gets audio extensions', async ({
  zone,
  page,
}) => {
  await zone.open('accept="audio/*"');
  await expect(page.locator('.label')).toHaveText('Tap to browse');
  await expect(page.locator('input')).toHaveAttribute('accept', /^audio\/\*,.*\.mp3,.*\.m4a/);
  await zone.open('', { lang: 'de' });
  await expect(page.locator('.label')).toHaveText('Zum Auswählen tippen');
});

for (const height of ['200px', 'none']) {
  test(`a row that is held at the edge scrolls a list whose height is ${height}`, async ({
    zone,
    page,
  }) => {
    const existing = Array.from({ length: 20 }, (_, id) => ({ id, name: `f${id}` }));
    await zone.open(
      `sortable style="--upload-list-height:${height}" existing='${JSON.stringify(existing)}'`,
    );
    const { x, y } = await button(page, 'Move f0').boundingBox();
    const list = await boxOf(page, '.scroller');
    const edge = Math.min(list.y + list.height, UPRIGHT.height) - 8;
    await swipe(page, { x: x + 20, y: y + 20 }, { x: x + 20, y: edge }, { lift: false });
    await expect.poll(async () => (await zone.files()).at(-1).name).toBe('f0');
    await expect(button(page, 'Move f0')).toBeInViewport();
  });
}

test('Hebrew progress reads from the right, and odd language tags are understood', async ({
  zone,
  page,
  site,
}) => {
  site.intercept = () => {};
  site.pages['/'] = pageWith('<upload-zone dir="rtl" endpoint="/uploads" multiple></upload-zone>', {
    lang: 'he',
  });
  await page.goto(site.origin);
  await page.locator('input').setInputFiles([await diskFile('a', 3e7), await diskFile('b', 3e7)]);
  const facts = page.getByText(/MB.*מתוך|מתוך.*MB/);
  await expect(facts).toHaveCount(3);
  for (const fact of await facts.all()) await expect(fact).toHaveCSS('direction', 'rtl');
  for (const [lang, words] of Object.entries({
    'zh-cmn-Hans': '选择文件',
    'zh-cmn-Hant-TW': '選擇檔案',
    'zh-yue': '選擇檔案',
    'zh-CHT': '選擇檔案',
    'de_DE.UTF-8': 'Dateien auswählen',
  })) {
    await zone.open('<upload-zone bare><upload-button></upload-button></upload-zone>', { lang });
    await expect(page.getByRole('button')).toHaveText(words);
  }
});

test('a tiny file that declares a huge picture is not decoded', async ({
  zone,
  site,
  warnings,
}) => {
  const path = await diskFile('a.png', png(10_000, 10_000));
  await zone.open('endpoint="/uploads" crop resize="100"');
  await zone.upload(path);
  expect(warnings.join()).toContain('too large to decode');
  expect(await site.client.download(site.stored[0])).toEqual(readFileSync(path));
});

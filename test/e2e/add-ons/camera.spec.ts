import { dimensions } from 'upload-zone/image';
import { expectAccessible, inForm } from '../../support/axe.js';
import { launchOptions } from '../../support/browser.js';
import { digestsOf, expect, photo, test } from '../../support/fixtures.js';

const usual = await launchOptions();
const fakes = [
  '--use-fake-device-for-media-stream=device-count=2',
  '--use-fake-ui-for-media-stream',
];
test.use({ launchOptions: { ...usual, args: [...usual.args, ...fakes] } });

const ZONE = inForm('endpoint="/uploads" camera from-url accept="image/*"');
const button = (page, name) => page.getByRole('button', { name, exact: true });
const tracks = (page) => page.evaluate(() => window.tracks.map(({ readyState }) => readyState));

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.tracks = [];
    const { getUserMedia } = window.MediaDevices?.prototype ?? {};
    if (!getUserMedia) return;
    MediaDevices.prototype.getUserMedia = async function (wanted) {
      if (window.failure) throw new DOMException('', window.failure);
      const stream = await getUserMedia.call(this, wanted);
      window.tracks.push(...stream.getTracks());
      await window.held;
      return stream;
    };
  }),
);

test('a photo is taken, retaken with another camera, and sent, all by keyboard', async ({
  zone,
  site,
  page,
}) => {
  await zone.open(ZONE);
  await button(page, 'Take a photo').focus();
  await expectAccessible(page, 'sources');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Capture')).toBeEnabled();
  await expectAccessible(page, 'camera');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Use photo')).toBeFocused();
  expect(await tracks(page)).toEqual(['ended']);
  await expectAccessible(page, 'camera-shot');
  await button(page, 'Retake').press('Enter');
  await expect(button(page, 'Capture')).toBeEnabled();
  await page.getByRole('combobox').selectOption({ index: 1 });
  await expect.poll(() => tracks(page)).toEqual(['ended', 'ended', 'live']);
  expect(await page.evaluate('new Set(tracks.map(({ label }) => label)).size')).toBe(2);
  await expect(button(page, 'Capture')).toBeEnabled();
  await button(page, 'Capture').press('Enter');
  await expect(button(page, 'Use photo')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await site.client.list()).length).toBe(1);
  expect(site.stored[0].name).toMatch(/^photo-\d{8}-\d{6}\.jpg$/);
  expect(
    (await dimensions(new Blob([await site.client.download(site.stored[0])]))).width,
  ).toBeGreaterThan(640);
  expect(await tracks(page)).not.toContain('live');
  await expect(button(page, 'Take a photo')).toBeFocused();
});

test('the stream stops on Escape, when the zone goes, and if it comes too late', async ({
  zone,
  page,
}) => {
  await zone.open(ZONE);
  const open = async (count) => {
    await button(page, 'Take a photo').click();
    await expect.poll(async () => (await tracks(page)).length).toBe(count);
  };
  await open(1);
  await page.keyboard.press('Escape');
  await expect.poll(() => tracks(page)).toEqual(['ended']);
  await page.evaluate(
    () => void (window.held = new Promise((resolve) => (window.release = resolve))),
  );
  await open(2);
  await button(page, 'Cancel').click();
  await page.evaluate('release()');
  await open(3);
  await zone.element.evaluate((host) => host.remove());
  await expect.poll(() => tracks(page)).toEqual(['ended', 'ended', 'ended']);
});

test('a refusal, a missing camera and a plain http page each say so', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  await zone.open(ZONE);
  await page.evaluate("window.failure = 'NotAllowedError'");
  await button(page, 'Take a photo').click();
  await expect(page.getByRole('alert')).toContainText('The camera is blocked');
  await expectAccessible(page, 'camera-denied');
  await page.evaluate("window.failure = 'NotFoundError'");
  await button(page, 'Try again').click();
  await expect(page.getByRole('alert')).toContainText('No camera');
  await zone.open(ZONE, { origin: `http://insecure.test:${site.port}` });
  await button(page, 'Take a photo').click();
  await expect(page.getByRole('alert')).toContainText('No camera');
  expect(warnings).toEqual([expect.stringContaining('only on https')]);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('a tap opens its own camera', async ({ zone, site, page }) => {
    // A desktop browser lacks the property, even when it plays a phone.
    await page.addInitScript(() => (HTMLInputElement.prototype.capture = ''));
    await zone.open(ZONE);
    const [path, choosing] = [await photo(page), page.waitForEvent('filechooser')];
    await button(page, 'Take a photo').tap();
    expect(await (await choosing).element().getAttribute('capture')).toBe('environment');
    await expectAccessible(page, 'sources-touch');
    await (await choosing).setFiles(path);
    await expect.poll(() => site.digests()).toEqual(await digestsOf(path));
  });
});

for (const [how, action] of [
  ['its zone is hidden', "document.querySelector('main').hidden = true"],
  ['the form is reset', 'document.forms[0].reset()'],
  ['the attribute goes', "document.querySelector('upload-zone').camera = false"],
]) {
  test(`the camera goes off, and its dialog closes, when ${how}`, async ({ zone, page }) => {
    await zone.open(ZONE);
    await button(page, 'Take a photo').click();
    await expect.poll(() => tracks(page)).toEqual(['live']);
    await page.evaluate(action);
    await expect.poll(() => tracks(page)).toEqual(['ended']);
    await expect(page.locator('dialog')).toHaveCount(0);
  });
}

test('the picture and the buttons are in view on a small screen, either way up', async ({
  zone,
  page,
}) => {
  await zone.open(ZONE);
  await button(page, 'Take a photo').click();
  const dialog = page.getByRole('dialog');
  for (const next of ['Capture', 'Use photo']) {
    await expect(button(page, next)).toBeEnabled();
    for (const size of [
      { width: 360, height: 640 },
      { width: 740, height: 280 },
    ]) {
      await page.setViewportSize(size);
      for (const one of await dialog
        .locator('button, select, video, img, canvas')
        .filter({ visible: true })
        .all())
        await expect(one).toBeInViewport({ ratio: 0.99 });
    }
    await button(page, next).click();
  }
});

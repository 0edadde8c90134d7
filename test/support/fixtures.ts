import { basename } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { diskFile, md5Of } from './bytes.js';
import { pageWith, startSite } from './site.js';

export { expect };

/** Drives the page's first `<upload-zone>`. */
export function zoneOn(page, site) {
  const element = page.locator('upload-zone').first();
  const files = () =>
    element.evaluate(({ uploader }) =>
      uploader.files.map(({ name, path, status, loaded, waiting, instant, response, error }) => ({
        ...{ name, path, status, loaded, waiting, instant, response },
        error: error && {
          code: error.code,
          message: error.message,
          status: error.status,
          body: error.body,
        },
      })),
    );
  const zone = {
    element,
    files,
    /** Opens a page with one zone, or with this markup. Retries are quick. */
    async open(attributes = 'endpoint="/uploads"', { origin = site.origin, ...options } = {}) {
      site.pages['/'] = pageWith(
        attributes.includes('<')
          ? attributes
          : `<upload-zone multiple ${attributes}></upload-zone>`,
        options,
      );
      await page.goto(origin);
      await zone.set({ retryDelay: 10 });
    },
    set: (options) =>
      element.evaluate(({ uploader }, changes) => uploader.setOptions(changes), options),
    /** Runs a function of the uploader in the page. */
    run: async (action, argument?) =>
      (await element.evaluateHandle(({ uploader }) => uploader)).evaluate(action, argument),
    async pick(...paths) {
      const choosing = page.waitForEvent('filechooser');
      await element.getByRole('button', { name: /browse/ }).click();
      const adding = await element.evaluateHandle((host) => ({
        seen: new Promise((resolve) =>
          ['upload-add', 'upload-reject'].forEach((type) =>
            host.addEventListener(type, () => resolve()),
          ),
        ),
      }));
      await (await choosing).setFiles(paths.length > 1 ? paths : paths[0]);
      await adding.evaluate(({ seen }) => seen);
    },
    /** Resolves with the files once the queue has settled. */
    async settled() {
      await element.evaluate(async (host) => void (await host.start()));
      return files();
    },
    upload: async (...paths) => (await zone.pick(...paths), zone.settled()),
  };
  return zone;
}

/** A drag from the desktop, as the browser itself sees one. */
export async function drop(locator, ...files) {
  const { x, y, width, height } = await locator.boundingBox();
  const session = await locator.page().context().newCDPSession(locator.page());
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: x + width / 2,
      y: y + Math.min(30, height / 2),
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}

/** No driver can put files on the system's clipboard, so this sends the event, with real files. */
export async function paste(page, ...paths) {
  const input = await page.evaluateHandle(() =>
    Object.assign(document.createElement('input'), { type: 'file', multiple: true }),
  );
  await input.setInputFiles(paths);
  await input.evaluate(({ files }) => {
    const clipboardData = new DataTransfer();
    for (const file of files) clipboardData.items.add(file);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  });
}

export async function digestsOf(...paths) {
  return Object.fromEntries(
    await Promise.all(paths.map(async (path) => [basename(path), await md5Of(path)])),
  );
}

/** Draws a landscape in the browser, and saves it as a JPEG. */
export async function photo(page, name = 'photo.jpg', [width, height] = [1200, 800], hue = 210) {
  const url = await page.evaluate(
    ({ width, height, hue }) => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const surface = canvas.getContext('2d');
      const sky = surface.createLinearGradient(0, 0, 0, height);
      sky.addColorStop(0, `hsl(${hue} 70% 55%)`);
      sky.addColorStop(0.7, `hsl(${hue + 170} 90% 80%)`);
      surface.fillStyle = sky;
      surface.fillRect(0, 0, width, height);
      surface.fillStyle = '#fff6d8';
      surface.arc(width * 0.62, height * 0.36, height * 0.1, 0, 7);
      surface.fill();
      for (const ridge of [0, 1, 2]) {
        surface.beginPath();
        surface.moveTo(0, height);
        for (let x = 0; x <= width; x += 4) {
          surface.lineTo(
            x,
            height *
              (0.58 +
                ridge * 0.13 +
                0.07 * Math.sin((x / width) * (9 - ridge * 2) + hue + ridge * 2)),
          );
        }
        surface.lineTo(width, height);
        surface.fillStyle = `hsl(${hue + 10} 35% ${45 - ridge * 13}%)`;
        surface.fill();
      }
      return canvas.toDataURL('image/jpeg');
    },
    { width, height, hue },
  );
  return diskFile(name, Buffer.from(url.split(',')[1], 'base64'));
}

export const test = base.extend({
  receiverOptions: [{}, { option: true }],
  async site({ receiverOptions }, use) {
    const site = await startSite(receiverOptions);
    await use(site);
    await site.close();
  },
  async page({ page }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('dialog', (dialog) => dialog.accept());
    // Interception starts with the first listener, and takes a moment.
    page.on('filechooser', () => {});
    await use(page);
    expect(errors, 'uncaught errors in the page').toEqual([]);
  },
  /** What the library has written to the console. */
  warnings({ page }, use) {
    const warnings = [];
    page.on('console', (message) => {
      if (message.text().startsWith('upload-zone: ')) warnings.push(message.text());
    });
    return use(warnings);
  },
  zone: ({ page, site }, use) => use(zoneOn(page, site)),
});

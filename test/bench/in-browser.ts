import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { launchOptions } from '../support/browser.js';
import { diskFile, tempDir } from '../support/bytes.js';
import { withPreview } from '../support/exif.js';
import { startProcess } from '../support/servers.js';
import { peakMemory } from './stats.js';

/** Builds the pages and starts their server. */
export async function openBench() {
  const outDir = tempDir();
  await build({
    configFile: false,
    logLevel: 'error',
    base: '/bench/',
    build: {
      outDir,
      minify: !process.env.PROFILE,
      rolldownOptions: { input: 'test/bench/page.js', output: { entryFileNames: 'page.js' } },
    },
  });
  writeFileSync(
    join(outDir, 'index.html'),
    '<!doctype html><meta charset="utf-8"><input id="files" type="file" multiple hidden><div id="root"></div><script type="module" src="page.js"></script>',
  );
  const site = await startProcess(
    process.execPath,
    ['--import', 'tsx', 'test/bench/servers.js', 'site', outDir],
    /http:\S+/,
  );
  const [origin] = site.match;

  /** Each use has a new browser with a profile on disk, as people have. */
  async function withPage(use, pageOrigin = origin) {
    const context = await chromium.launchPersistentContext(tempDir(), {
      ...(await launchOptions()),
      ignoreHTTPSErrors: true,
      viewport: { width: 1280, height: 1500 },
    });
    const [page] = context.pages();
    await page.goto(`${pageOrigin}/bench/index.html`);
    const session = await context.browser().newBrowserCDPSession();
    const processes = async () => (await session.send('SystemInfo.getProcessInfo')).processInfo;
    // A new browser is busy with itself for a moment.
    for (let [before, now] = [-1, 0]; now - before > 0.02; await page.waitForTimeout(200)) {
      [before, now] = [now, (await processes()).reduce((sum, { cpuTime }) => sum + cpuTime, 0)];
    }
    return use(page, processes).finally(() => context.close());
  }

  /** `at` is the page's origin. `bytes` must reach the server, and `digest` must be the result. */
  const measure = ({
    paths,
    bytes,
    digest,
    patience = 120,
    memory,
    latency,
    at,
    slowdown,
    ...task
  }) =>
    withPage(async (page, processes) => {
      page.on('pageerror', (error) => console.error(`${task.name}: ${error.message}`));
      if (paths) await page.locator('#files').setInputFiles(paths);
      await fetch(`${origin}/received`);
      // The widget is mounted. From here on, each request is slow.
      await page.exposeFunction('pause', async () => {
        await fetch(`${origin}/latency?${latency}`);
        if (slowdown)
          await (
            await page.context().newCDPSession(page)
          ).send('Emulation.setCPUThrottlingRate', { rate: slowdown });
      });
      const profiler = process.env.PROFILE && (await page.context().newCDPSession(page));
      if (profiler)
        await profiler.send('Profiler.enable').then(() => profiler.send('Profiler.start'));
      const late = new Promise((resolve) => setTimeout(resolve, patience * 1000).unref());
      const outcome = await Promise.race([
        page.evaluate((given) => window.measure(given), { ...task, pause: !!latency }),
        late,
      ]);
      await fetch(`${origin}/latency?0`);
      if (!outcome) return { gaveUp: patience };
      if (profiler)
        writeFileSync(
          process.env.PROFILE,
          JSON.stringify((await profiler.send('Profiler.stop')).profile),
        );

      const received = Number(await (await fetch(`${origin}/received`)).text());
      if (received < bytes || received > bytes * 1.001 + 1000)
        throw new Error(`${task.name} sent ${received} of ${bytes} bytes.`);
      if (digest && outcome.result !== digest)
        throw new Error(`${task.name} has the wrong digest.`);
      const peaks = memory && (await processes()).map(({ id, type }) => [type, peakMemory(id)]);
      return {
        ms: outcome.ms,
        'longest task, ms:': outcome.longestTask,
        ...(peaks && {
          'page, MB:': Math.max(...peaks.map(([type, peak]) => (type === 'renderer' ? peak : 0))),
          'whole browser, MB:': peaks.reduce((sum, [, peak]) => sum + peak, 0),
        }),
      };
    }, at);

  /** JPEGs, by default of 12 megapixels, with detail and grain, about as large as a phone's. */
  const photos = (count, { embedded = false, width = 4000 } = {}) =>
    withPage(async (page) => {
      const urls = await page.evaluate((width) => {
        const height = width * 0.75;
        const canvas = Object.assign(document.createElement('canvas'), { width, height });
        const image = new ImageData(width, height);
        image.data.forEach((_, at) => {
          const [x, y, channel] = [(at >> 2) % width, at / 4 / width, at % 4];
          image.data[at] =
            channel === 3
              ? 255
              : 128 +
                70 * Math.sin(x / (90 + 40 * channel) + Math.sin(y / 70)) +
                26 * (Math.random() - 0.5);
        });
        canvas.getContext('2d').putImageData(image, 0, 0);
        const small = Object.assign(document.createElement('canvas'), { width: 160, height: 120 });
        small.getContext('2d').drawImage(canvas, 0, 0, 160, 120);
        return [canvas, small].map((one) => one.toDataURL('image/jpeg', 0.92));
      }, width);
      const [whole, small] = urls.map((url) => Buffer.from(url.split(',')[1], 'base64'));
      const jpeg = embedded ? withPreview(whole, small) : whole;
      console.log(
        `\nChromium ${page.context().browser().version()}; each photo is ${(jpeg.length / 1e6).toFixed(1)} MB`,
      );
      return Promise.all(
        Array.from({ length: count }, (_, index) =>
          diskFile(`photo-${index}.jpg`, Buffer.concat([jpeg, Buffer.from(`${index}`)])),
        ),
      );
    });

  return { origin, http2: await (await fetch(`${origin}/http2`)).text(), measure, photos };
}

// The three engines behind one small interface. Playwright can't drive Debian's Firefox or WebKit.

import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { launchOptions, onPath } from '../support/browser.js';
import { freePort, startProcess } from '../support/servers.js';

const INPUT = "document.querySelector('upload-zone').shadowRoot.querySelector('input')";
const LAUNCH_MS = 20_000;

export const drivers = {
  async Chromium() {
    const browser = await chromium.launch(await launchOptions());
    const page = await browser.newPage();
    page.on('dialog', (dialog) => dialog.accept());
    return {
      version: browser.version(),
      goto: (url) => page.goto(url),
      run: (action) => page.evaluate(action),
      pick: (paths) => page.locator('input[type=file]').setInputFiles(paths),
      close: () => browser.close(),
    };
  },

  async Firefox() {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: onPath('firefox-esr', 'firefox'),
      extraPrefsFirefox: {
        'network.dns.localDomains': 'insecure.test',
        'dom.disable_beforeunload': true,
      },
    });
    const page = await browser.newPage();
    return {
      version: await browser.version(),
      goto: (url) => page.goto(url),
      run: (action) => page.evaluate(action),
      pick: async (paths) => (await page.evaluateHandle(INPUT)).uploadFile(...paths),
      close: () => browser.close(),
    };
  },

  /** It has no switch for host names, so the site serves as its proxy. */
  async WebKit(site, launches = 3) {
    const port = await freePort();
    const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
    const driver = await startProcess(
      'xvfb-run',
      ['-a', 'WebKitWebDriver', `--port=${port}`],
      port,
      { env },
    );
    async function call(path, body, method = 'POST', signal = undefined) {
      const { value } = await (
        await fetch(`http://127.0.0.1:${port}/session${path}`, {
          method,
          body: body && JSON.stringify(body),
          signal,
        })
      ).json();
      if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
      return value;
    }
    const proxy = {
      proxyType: 'manual',
      httpProxy: `127.0.0.1:${site.port}`,
      noProxy: ['127.0.0.1'],
    };
    let session;
    try {
      const wishes = { capabilities: { alwaysMatch: { proxy } } };
      session = await call('', wishes, 'POST', AbortSignal.timeout(LAUNCH_MS));
    } catch (error) {
      await driver.kill();
      // Now and then the browser ends as it starts, before any page, and the driver waits for ever.
      if (error.name === 'TimeoutError' && launches > 1) return drivers.WebKit(site, launches - 1);
      throw error;
    }
    const { sessionId, capabilities } = session;
    const run = (action) =>
      call(`/${sessionId}/execute/sync`, { script: `return (${action})()`, args: [] });
    return {
      version: capabilities.browserVersion,
      goto: (url) => call(`/${sessionId}/url`, { url }),
      run,
      pick: async (paths) =>
        call(`/${sessionId}/element/${Object.values(await run(`() => ${INPUT}`))[0]}/value`, {
          text: paths.join('\n'),
        }),
      close: () => call(`/${sessionId}`, undefined, 'DELETE').finally(driver.kill),
    };
  },
};

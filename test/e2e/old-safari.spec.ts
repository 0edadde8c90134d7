import { diskFile } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { oldBrowserSuite } from '../support/old-browsers.js';
import { pageWith } from '../support/site.js';

/** Takes from Chromium's pages what Safari 15 lacks. */
function asSafari15() {
  for (const name of ['ElementInternals', 'OffscreenCanvas', 'ImageDecoder', 'reportError'])
    delete window[name];
  const members = [
    [HTMLElement.prototype, 'attachInternals'],
    [ShadowRoot.prototype, 'adoptedStyleSheets'],
    [Document.prototype, 'adoptedStyleSheets'],
    [HTMLDialogElement.prototype, 'showModal close open returnValue'],
    [AbortSignal.prototype, 'throwIfAborted reason'],
    [Array.prototype, 'at findLast'],
    [Object, 'hasOwn'],
  ];
  for (const [owner, names] of members) for (const name of names.split(' ')) delete owner[name];
  const { define } = customElements;
  customElements.define = (tag, element) =>
    define.call(customElements, tag, Object.assign(element, { formAssociated: false }));
}

oldBrowserSuite('without what Safari 15 lacks', async (browser) => {
  const page = await browser.newPage();
  await page.addInitScript(asSafari15);
  return page;
});

test('without ElementInternals, a label opens the picker and a form attribute counts', async ({
  zone,
  page,
}) => {
  await page.addInitScript(asSafari15);
  await zone.open(
    '<form id="f"></form><label for="z">Papers</label><upload-zone id="z" form="f" name="docs"></upload-zone>',
  );
  await zone.element.evaluate((host) => void (host.textContent = ''));
  expect(await zone.element.evaluate((host) => host.form.id)).toBe('f');
  const choosing = page.waitForEvent('filechooser');
  await page.getByText('Papers').click();
  await (await choosing).setFiles(await diskFile('a', 3));
  await expect
    .poll(() => page.evaluate(() => new FormData(document.forms[0]).get('docs')?.size))
    .toBe(3);
});

test("without adoptedStyleSheets, a strict CSP's nonce lets the styles in", async ({
  zone,
  site,
  page,
}) => {
  await page.addInitScript(asSafari15);
  site.headers['content-security-policy'] = "default-src 'self' 'nonce-abc'";
  await zone.open('', {
    head: '<script type="module" nonce="abc" src="/dist/browser/upload-zone.js"></script>',
  });
  await expect(page.locator('.area')).toHaveCSS('border-top-style', 'dashed');
});

test('below the floor, a child input is left alone', async ({ site, page, warnings }) => {
  await page.addInitScript(() => {
    const { addEventListener } = EventTarget.prototype;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      addEventListener.call(this, type, listener, options?.capture ?? options === true);
    };
  });
  site.pages['/'] = pageWith('<upload-zone><input type="file" name="docs"></upload-zone>');
  await page.goto(site.origin);
  await expect(page.locator('input[name=docs]')).toBeVisible();
  expect(warnings).toEqual([expect.stringContaining('too old')]);
});

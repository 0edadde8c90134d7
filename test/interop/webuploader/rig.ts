// Runs page code on WebUploader itself and on the facade.

import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '../../support/fixtures.js';
import { until } from '../../support/servers.js';
import { pageWith } from '../../support/site.js';

export const FACADE = '/dist/browser/webuploader.js';
export const ORIGINAL = '/modules/webuploader/dist/webuploader.js';
export const JQUERY = '/modules/jquery/dist/jquery.js';
/** A folder with 0.1.2.js, 0.1.5.js and 0.1.8.js, the builds that npm lacks. */
const { WEBUPLOADER_BUILDS } = process.env;

export const tags = (...sources) => sources.map((src) => `<script src="${src}"></script>`).join('');

/** The scripts to compare. With no version, it is a behaviour that npm's 0.1.6 shares with 0.1.8. */
export function builds({ version, npmOnly } = {}) {
  const older = version && version !== '0.1.8';
  const found = [];
  if (!version || version === '0.1.6') found.push({ name: 'original', src: ORIGINAL });
  if (WEBUPLOADER_BUILDS && version !== '0.1.6' && !npmOnly)
    found.push({ name: 'original', src: `/builds/${version ?? '0.1.8'}.js` });
  found.push({ name: 'facade', src: FACADE, more: older ? ` data-version="${version}"` : '' });
  return found.map(({ more = '', ...build }) => ({
    ...build,
    tag: `<script src="${build.src}"${more}></script>`,
  }));
}

async function read(req) {
  const body = await buffer(req);
  const query = decodeURIComponent(req.url.split('?')[1] ?? '');
  const own = Object.entries(req.headers).filter(([name]) => name.startsWith('x-'));
  const upload = {
    path: req.url.split('?')[0],
    query,
    headers: Object.fromEntries(own),
    fields: {},
  };
  if (!/form-data/.test(req.headers['content-type'])) return { ...upload, text: String(body) };
  for (const [name, value] of await new Response(body, { headers: req.headers }).formData()) {
    if (typeof value === 'string') upload.fields[name] = value;
    else {
      const text = value.size < 100 ? await value.text() : undefined;
      Object.assign(upload, { part: name, filename: value.name, size: value.size, text });
    }
  }
  return upload;
}

/** Records uploads. Their fields `status` and `reply` choose the answer, and `hold` delays it. */
function serve(site, address) {
  const uploads = [];
  let held = [];
  Object.assign(site.folders, {
    '/modules/': 'test/interop/node_modules',
    '/pages/': 'test/interop/webuploader',
    ...(WEBUPLOADER_BUILDS && { '/builds/': WEBUPLOADER_BUILDS }),
  });
  site.intercept = async (req, res, next) => {
    const { pathname, searchParams } = new URL(req.url, site.origin);
    if (pathname === '/seen') {
      await until(() => uploads.length >= Number(searchParams.get('count')));
      return res.end(JSON.stringify(uploads));
    }
    if (pathname === '/release') {
      const waiting = held ?? [];
      held = undefined;
      for (const answer of waiting) answer();
      return res.end();
    }
    if (pathname.startsWith('/uploads')) return next();
    if (req.method === 'GET') return res.writeHead(404).end();
    const upload = await read(req).catch(() => undefined);
    // An earlier page's upload may come late.
    if (!upload || req.headers.referer !== address) return res.end();
    const { status = 200, reply = '{"ok":1}', hold } = upload.fields;
    const answer = () => res.writeHead(Number(status)).end(reply);
    res.on('close', () => res.writableEnded || Object.assign(upload, { aborted: true }));
    uploads.push(upload);
    if (hold && held) held.push(answer);
    else answer();
  };
  return uploads;
}

const BODY =
  '<div id="one" class="b">One</div><div id="two" class="b">Two</div><p id="area">Drop</p>';

export async function open({ page, site }, build, options = {}) {
  const { before = tags(JQUERY), after = '', body = BODY } = options;
  const address = `${site.origin}/?${randomUUID()}`;
  const uploads = serve(site, address);
  const style = '<link rel="stylesheet" href="/modules/webuploader/css/webuploader.css">';
  site.pages['/'] = pageWith(body, {
    head: style + tags('/pages/kit.js') + before + build.tag + after,
  });
  await page.goto(address);
  const run = (code, argument?) => {
    const call = `(${code})(kit, ${JSON.stringify(argument)})`;
    // Playwright's own copying needs the browser's `Map` and `URL`.
    if (!options.asJson) return page.evaluate(call);
    return page.evaluate(`${call}.then(JSON.stringify)`).then(JSON.parse);
  };
  return { uploads, run };
}

/** Clicks a picker as a person would, and chooses files. */
export async function pick(locator, ...files) {
  const page = locator.page();
  const { x, y, width, height } = await locator.boundingBox();
  const choosing = page.waitForEvent('filechooser');
  await page.mouse.click(x + width / 2, y + height / 2);
  const asFile = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from('0123456789') });
  await (await choosing).setFiles(files.map((one) => (one.startsWith('/') ? one : asFile(one))));
}

/** Gives the play each build's page in turn, and expects what `expected` has for that build. */
function compare(title, play, expected, options) {
  test(title, async ({ page, site }) => {
    for (const build of builds(options)) {
      const opened = await open({ page, site }, build, options);
      const result = await test.step(build.src, () =>
        options.driven ? play({ ...opened, page, site }) : opened.run(play),
      );
      expect.soft(result, build.src).toEqual(expected[build.name]);
    }
  });
}

/** The play gets the kit, in the page. With `driven`, it runs in the test and gets the page. */
export function alike(title, play, expected, options = {}) {
  compare(title, play, { original: expected, facade: expected }, options);
}

export function differs(title, play, expected, options = {}) {
  compare(title, play, expected, options);
}

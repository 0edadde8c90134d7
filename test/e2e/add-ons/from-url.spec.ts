import { expectAccessible, inForm } from '../../support/axe.js';
import { bytes, md5 } from '../../support/bytes.js';
import { expect, test as base } from '../../support/fixtures.js';
import { listen } from '../../support/servers.js';

const DATA = bytes(3000);
const OPEN = { 'access-control-allow-origin': '*', 'access-control-expose-headers': '*' };
const ZONE = inForm('endpoint="/uploads" from-url max-file-size="5kB"');

const test = base.extend({
  /** Another site. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  async other({}, use) {
    const seen = [];
    const { origin, close } = await listen((req, res) => {
      seen.push({ headers: req.headers, res });
      const routes = {
        '/closed': () => res.end(DATA),
        '/missing': () => res.writeHead(404, OPEN).end(),
        '/huge': () => res.writeHead(200, { ...OPEN, 'content-length': 1e12 }).write('x'),
        '/endless': () => res.writeHead(200, OPEN).write(bytes(6000)),
        '/slow.zip': () => res.writeHead(200, { ...OPEN, 'content-length': 4000 }).write(DATA),
        '/named': () =>
          res
            .writeHead(200, {
              ...OPEN,
              'content-disposition': "attachment; filename*=UTF-8''..%2F%E6%8A%A5.txt",
            })
            .end(DATA),
      };
      const asked = Object.fromEntries(new URL(req.url, 'http://localhost').searchParams);
      const { body = DATA, ...headers } = asked;
      if (headers['content-type']) return res.writeHead(200, { ...OPEN, ...headers }).end(body);
      (
        routes[req.url] ??
        (() => res.writeHead(200, { ...OPEN, 'content-type': 'image/jpeg' }).end(DATA))
      )();
    });
    await use({ origin, seen });
    await close();
  },
});

async function type(page, link) {
  await page.getByRole('button', { name: 'Add a link' }).press('Enter');
  await page.getByRole('textbox', { name: 'Link' }).fill(link);
  await page.keyboard.press('Enter');
}

test('a typed, a pasted and a dragged link are fetched without credentials', async ({
  zone,
  site,
  page,
  other,
  context,
}) => {
  await context.addCookies([{ name: 'session', value: 'secret', url: other.origin }]);
  await context.grantPermissions(['clipboard-write']);
  await zone.open(ZONE);
  await type(page, 'not a link');
  await expect(page.getByRole('alert')).toContainText('starts with https://');
  await expectAccessible(page, 'link');
  await page.keyboard.press('Escape');
  await type(page, `${other.origin}/named`);
  await expect.poll(() => site.stored.length).toBe(1);

  await page.evaluate(
    (link) => navigator.clipboard.writeText(link),
    `${other.origin}/my%20photo?size=2`,
  );
  await page.getByRole('button', { name: /browse/ }).press('Control+V');

  const { x, y } = await page.locator('upload-drop-area').boundingBox();
  const session = await context.newCDPSession(page);
  const items = [
    { mimeType: 'text/uri-list', data: `${other.origin}/page-around-it` },
    {
      mimeType: 'text/html',
      data: `<a href="/x"><img src="${other.origin}/dragged.jpg"></a>`,
      baseURL: other.origin,
    },
  ];
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x: x + 40,
      y: y + 20,
      data: { items, dragOperationsMask: 1 },
    });

  const digest = md5(DATA);
  await expect
    .poll(() => site.digests())
    .toEqual({ '报.txt': digest, 'my photo.jpg': digest, 'dragged.jpg': digest });
  expect(other.seen.map(({ headers }) => headers.cookie ?? headers.referer)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('each failure names its cause, and a download past the limit is cut off', async ({
  zone,
  site,
  page,
  other,
}) => {
  await zone.open(ZONE);
  for (const [path, words] of Object.entries({
    closed: "That site doesn't let other pages fetch its files",
    missing: 'That site answered with error 404.',
    huge: 'the limit is 5 kB.',
    endless: 'The file is > 5 kB; the limit is 5 kB.',
  })) {
    await type(page, `${other.origin}/${path}`);
    await expect(
      page.locator('.notice p').filter({ hasText: new RegExp(`^${path}`) }),
    ).toContainText(words);
  }
  await expect.poll(() => other.seen.every(({ res }) => res.closed)).toBe(true);
  expect(site.requests).toEqual([]);
});

test('a download shows its progress, holds the form, and can be cancelled or break off', async ({
  zone,
  page,
  other,
}) => {
  await zone.open(ZONE);
  const valid = () => page.evaluate(() => document.forms[0].checkValidity());
  await type(page, `${other.origin}/slow.zip`);
  await expect(page.getByRole('progressbar', { name: 'Downloading slow.zip…' })).toHaveAttribute(
    'aria-valuenow',
    '75',
  );
  expect(await valid()).toBe(false);
  await expectAccessible(page, 'download');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(async () => [await valid(), other.seen[0].res.closed]).toEqual([true, true]);
  await type(page, `${other.origin}/slow.zip`);
  await expect(page.getByRole('progressbar')).toBeVisible();
  other.seen[1].res.destroy();
  await expect(page.getByText('The download broke off.')).toBeVisible();
  expect(await zone.files()).toEqual([]);
});

const linkTo = ({ origin }, path, contentType, more = {}) =>
  `${origin}/${path}?${new URLSearchParams({ 'content-type': contentType, ...more })}`;

test('a file is named as a download would be', async ({ zone, site, page, other }) => {
  await zone.open('endpoint="/uploads" from-url allow-duplicates');
  for (const [name, path, contentType, disposition] of [
    ['image.jpg', 'image.php', 'image/jpeg'],
    ['clip.mov', 'clip', 'video/quicktime'],
    ['cat.webp', 'cat.jpg', 'image/webp'],
    ['cat.JPEG', 'cat.JPEG', 'image/jpeg'],
    ['a.docx', 'a.docx', 'application/zip'],
    ['v1.2.pdf', 'v1.2', 'application/pdf'],
    ['Q1; final.pdf', 'x', 'application/pdf', 'attachment; filename="Q1; final.pdf"'],
    ['a b.csv', 'get.php', 'text/html', 'attachment; filename=a b.csv'],
    ['é.txt', 'x', 'text/plain', "attachment; filename=e.txt; filename*=ISO-8859-1''%E9.txt"],
    ['报.txt', 'x', 'text/plain', `inline; filename="${Buffer.from('报').toString('latin1')}.txt"`],
  ]) {
    await type(
      page,
      linkTo(other, path, contentType, disposition && { 'content-disposition': disposition }),
    );
    await expect.poll(() => site.stored.at(-1)?.name).toBe(name);
  }
});

test('a link to a file that answers with a page is refused', async ({
  zone,
  site,
  page,
  other,
}) => {
  await zone.open('endpoint="/uploads" from-url accept="image/*,.pdf"');
  for (const [path, contentType, body] of [
    ['cat.jpg', 'text/html', '<!doctype html><title>Sign in</title>'],
    ['dog.jpg', 'image/jpeg', '\n<html><body>No hotlinks'],
    ['a.pdf', 'text/html', '<div>Gone</div>'],
    ['owl.png', 'application/json', '{"error":"expired"}'],
    ['gallery', 'text/html', '<!doctype html>'],
  ]) {
    await type(page, linkTo(other, path, contentType, { body }));
    await expect(page.locator('.notice')).toContainText(`${path} That link leads to a web page`);
    await page.getByRole('button', { name: 'Dismiss' }).click();
  }
  expect(site.requests).toEqual([]);
});

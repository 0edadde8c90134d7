import { diskFile } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { formatServer } from '../support/format-servers.js';
import { answer } from '../support/site.js';
import { tusOn } from '../support/tus.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const deletions = (site) => site.requests.filter(({ method }) => method === 'DELETE');
const storedNames = async (site) => (await site.client.list()).map(({ name }) => name);

test('upload-remove has its reason, and the user’s can be prevented', async ({
  zone,
  page,
  site,
}) => {
  await zone.open('<upload-zone endpoint="/uploads" delete-on-remove></upload-zone>');
  await zone.element.evaluate((host) => {
    window.reasons = [];
    host.addEventListener('upload-remove', ({ detail }) =>
      window.reasons.push(`${detail.file.name} ${detail.reason}`),
    );
    host.addEventListener('upload-before-remove', (event) => event.preventDefault(), {
      once: true,
    });
  });
  const upload = async (name) => zone.upload(await diskFile(name, 1));
  await upload('a');
  await upload('b');
  await press(page, 'Remove b');
  expect(await zone.files()).toHaveLength(1);
  await press(page, 'Remove b');
  await upload('c');
  await zone.element.evaluate((host) => host.reset());
  await upload('d');
  await zone.run((uploader) => (uploader.remove(), uploader.setOptions({ multiple: true })));
  await upload('e');
  await upload('f');
  await press(page, 'Clear finished');
  expect(await page.evaluate('reasons')).toEqual([
    'a replaced',
    'b user',
    'c reset',
    'd script',
    'e cleared',
    'f cleared',
  ]);
  await expect.poll(() => storedNames(site)).toEqual(['c', 'd', 'e', 'f']);
});

test('a replaced file stays until its replacement is stored, and an existing one for good', async ({
  zone,
  page,
  site,
}) => {
  await zone.open(
    `<upload-zone endpoint="/uploads" protocol="resumable" delete-on-remove existing='[{"id":"7","name":"old"}]'></upload-zone>`,
  );
  await zone.upload(await diskFile('a', 1));
  site.intercept = (req, res) => answer(req, res, 400);
  await zone.upload(await diskFile('b', 2));
  expect(deletions(site)).toEqual([]);
  site.intercept = (_req, _res, next) => next();
  await press(page, 'Retry b');
  await expect.poll(() => storedNames(site)).toEqual(['b']);
  expect(deletions(site)).toHaveLength(1);
});

for (const protocol of ['tus', 'filepond', 'blueimp', 'fine-uploader']) {
  test(`delete-on-remove deletes over ${protocol}`, async ({ zone, page, site }) => {
    const server = protocol === 'tus' ? tusOn(site) : formatServer(protocol);
    const statuses = [];
    site.intercept = (req, res) => {
      if (req.method === 'DELETE') res.on('finish', () => statuses.push(res.statusCode < 300));
      server.handle(req, res);
    };
    await zone.open(`endpoint="${server.endpoint}" protocol="${protocol}" delete-on-remove`);
    await zone.upload(await diskFile('é a', 5));
    await press(page, 'Remove é a');
    await expect.poll(() => statuses).toEqual([true]);
    expect(server.files?.size ?? 0).toBe(0);
  });
}

test('a deletion that fails, or that has no way, is reported', async ({
  zone,
  page,
  site,
  warnings,
}) => {
  await zone.open('endpoint="/uploads" delete-on-remove');
  await zone.upload(await diskFile('a', 1));
  site.intercept = (req, res) =>
    req.method === 'DELETE'
      ? answer(req, res, 403, { message: 'Locked.' })
      : answer(req, res, 200, { id: 1 });
  await press(page, 'Remove a');
  await expect(page.locator('.notice')).toContainText(
    'a could not be deleted from the server. Locked.',
  );
  await zone.upload(await diskFile('b', 1));
  await press(page, 'Remove b');
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringContaining('Locked.'), expect.stringContaining('knows no way')]);
});

test('toLink makes a name a link, but never a script', async ({ zone, page, site }) => {
  await zone.open();
  await zone.element.evaluate((host) => {
    host.toLink = ({ name, response }) => (name === 'a' ? response.url : 'javascript:alert(1)');
  });
  await zone.upload(await diskFile('a', 1), await diskFile('b', 1));
  await expect(page.getByRole('link')).toHaveAttribute(
    'href',
    site.stored.find(({ name }) => name === 'a').url,
  );
});

test('a stored file is uploaded even if the URL for its deletion makes no sense', async ({
  zone,
  site,
}) => {
  const record = { id: '1', name: 'a', size: 1, md5: '', type: 'text/plain' };
  const files = [{ ...record, url: 'http://', deleteUrl: 'http://[' }];
  site.intercept = (req, res) => answer(req, res, 200, { files });
  for (const protocol of ['multipart', 'blueimp']) {
    await zone.open(`endpoint="/uploads" protocol="${protocol}"`);
    expect((await zone.upload(await diskFile('a', 1)))[0].status).toBe('done');
  }
});

import { createTinyReceiver } from 'upload-zone/tiny-receiver';
import { diskFile, md5Of, MiB, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { answer, loseReply } from '../support/site.js';
import { transportSuite } from '../support/transport-suite.js';
import { tusOn } from '../support/tus.js';

const receiver = (site) => ({
  endpoint: '/uploads',
  handle: (_req, _res, next) => next(),
  download: async ({ url }) => (await fetch(site.origin + url)).body,
  expire: ({ path }) => site.client.call(path.replace('/chunks', ''), { method: 'DELETE' }),
});

transportSuite('multipart', receiver);
transportSuite(
  'multipart',
  (site) => ({ ...receiver(site), handle: createTinyReceiver({ dir: tempDir() }) }),
  'the tiny receiver',
);
transportSuite('resumable', receiver);
transportSuite('tus', tusOn);

test('tus follows the server’s offset after a lost reply and a conflict, and sends metadata', async ({
  zone,
  site,
}) => {
  const server = tusOn(site);
  const patches = () => site.requests.filter(({ method }) => method === 'PATCH');
  site.intercept = (req, res) => {
    const pass = () => server.handle(req, res);
    if (req.method !== 'PATCH') return pass();
    if (patches().length === 1) return loseReply(res, pass);
    return patches().length === 2 ? answer(req, res, 409) : pass();
  };
  await zone.open('endpoint="/tus" protocol="tus" chunk-size="1MiB"');
  await zone.set({ fields: { album: '夏' } });
  const path = await diskFile('报告.txt', 3 * MiB);
  const [{ response }] = await zone.upload(path);
  expect(await md5Of(server.download(response))).toBe(await md5Of(path));
  expect(patches().map(({ headers }) => headers['upload-offset'] / MiB)).toEqual([0, 1, 1, 2]);
  const metadata = server.metadataOf(response.id);
  expect(metadata).toEqual({ album: '夏', filename: '报告.txt', filetype: 'text/plain' });
});

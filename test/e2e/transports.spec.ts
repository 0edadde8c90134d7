import { createReadStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { diskFile, md5Of, MiB, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { answer, loseReply } from '../support/site.js';
import { transportSuite } from '../support/transport-suite.js';

const receiver = (site) => ({
  endpoint: '/uploads',
  handle: (_req, _res, next) => next(),
  download: async ({ url }) => (await fetch(site.origin + url)).body,
  expire: ({ path }) => site.client.call(path.replace('/chunks', ''), { method: 'DELETE' }),
});

function tus(site) {
  const directory = tempDir();
  const server = new Server({ path: '/tus', datastore: new FileStore({ directory }) });
  return {
    endpoint: '/tus',
    directory,
    handle: (req, res) => server.handle(req, res),
    download: ({ id }) => createReadStream(join(directory, id)),
    expire: ({ path }) =>
      fetch(site.origin + path, { method: 'DELETE', headers: { 'tus-resumable': '1.0.0' } }),
  };
}

transportSuite('multipart', receiver);
transportSuite('resumable', receiver);
transportSuite('tus', tus);

test('tus follows the server’s offset after a lost reply and a conflict, and sends metadata', async ({
  zone,
  site,
}) => {
  const server = tus(site);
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
  const { metadata } = JSON.parse(
    readFileSync(join(server.directory, `${response.id}.json`), 'utf8'),
  );
  expect(metadata).toEqual({ album: '夏', filename: '报告.txt', filetype: 'text/plain' });
});

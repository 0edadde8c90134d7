import { readFileSync } from 'node:fs';
import { diskFile, KiB, md5Of, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { FORMATS, formatServer } from '../support/format-servers.js';
import { until } from '../support/servers.js';
import { answer, loseReply } from '../support/site.js';
import { transportSuite } from '../support/transport-suite.js';

const SIZE = 35 * KiB;
const storedIn = (server) => [...server.files.values()].map(({ bytes }) => bytes);

for (const protocol of FORMATS) {
  test.describe('@heavy', () => transportSuite(protocol, () => formatServer(protocol)));

  test(`${protocol} survives the loss of any one reply, or says that it doesn't know`, async ({
    zone,
    site,
  }) => {
    const outcomes = [];
    await zone.open(`endpoint="/other" protocol="${protocol}" chunk-size="10KiB"`);
    for (let lost = 1; lost <= 5; lost++) {
      const server = formatServer(protocol);
      let count = 0;
      site.intercept = (req, res) =>
        ++count === lost ? loseReply(res, () => server.handle(req, res)) : server.handle(req, res);
      const path = await diskFile(`报告 ${lost}.bin`, SIZE);
      const { error } = (await zone.upload(path)).at(-1);
      if (error) outcomes.push(error.message);
      expect(storedIn(server), `reply ${lost}`).toEqual([readFileSync(path)]);
      expect([...server.files.values()][0].name).toBe(`报告 ${lost}.bin`);
    }
    const cannotAsk = ['dropzone', 'plupload', 'fine-uploader'].includes(protocol);
    expect(outcomes).toEqual(cannotAsk ? [expect.stringContaining('may have the file')] : []);
  });

  test(`${protocol} never mixes two files of one name and size @heavy`, async ({
    zone,
    site,
    page,
  }) => {
    const server = formatServer(protocol);
    const [first, second] = await Promise.all(
      ['1', '2'].map((seed) => diskFile('a.bin', SIZE, { seed, folder: tempDir() })),
    );
    site.intercept = (req, res) => site.requests.length === 3 || server.handle(req, res);
    await zone.open(`endpoint="/other" protocol="${protocol}" chunk-size="10KiB"`);
    await zone.pick(first);
    await until(() => site.requests.length === 3);
    await page.reload();
    expect(await zone.upload(second)).toMatchObject([{ status: 'done' }]);
    expect(storedIn(server)).toEqual([readFileSync(second)]);
  });
}

test('each format shows its own kind of refusal', async ({ zone, site }) => {
  for (const [protocol, body, message] of [
    [
      'plupload',
      { jsonrpc: '2.0', error: { code: 102, message: 'No stream.' }, id: 'id' },
      'No stream.',
    ],
    ['blueimp', { files: [{ name: 'a', error: 'Filetype not allowed' }] }, 'Filetype not allowed'],
    ['fine-uploader', { error: 'Too big!', preventRetry: true }, 'Too big!'],
    ['fine-uploader', {}, 'The server refused the file.'],
    ['resumable-js', 'invalid_resumable_request2', 'invalid_resumable_request2'],
    ['simple-uploader', 'partly_done', 'The server did not receive the file whole.'],
    ['filepond', '<html>', expect.stringContaining("isn't that of the filepond protocol")],
  ]) {
    site.intercept = (req, res) => answer(req, res, 200, body);
    await zone.open(`endpoint="/other" protocol="${protocol}"`);
    expect(await zone.upload(await diskFile('a', 9))).toMatchObject([{ error: { message } }]);
  }
});

test("by default a file's chunks go in order, unless the server is known to cope", async ({
  zone,
  site,
}) => {
  for (const [attributes, ours, most] of [
    ['', false, 1],
    ['parallel-chunks', false, 3],
    ['', true, 3],
  ]) {
    let [open, peak, count] = [0, 0, 0];
    const held = [];
    site.intercept = (req, res, next) => {
      peak = Math.max(peak, ++open);
      const reply = () => (open--, ours ? next() : answer(req, res, 200, {}));
      // The first three that may travel together are answered together.
      if (most === 1 || (ours && !count++) || held.length === 3) return reply();
      if (held.push(reply) === 3) for (const one of held) one();
    };
    await zone.open(`endpoint="/uploads" chunk-size="5KiB" ${attributes}`);
    expect(await zone.upload(await diskFile('a', SIZE))).toMatchObject([{ status: 'done' }]);
    expect(peak).toBe(most);
  }
});

test('a 200 that says it failed is a failure, and isSuccess has the last word', async ({
  zone,
  site,
}) => {
  await zone.open();
  const outcomeOf = async (body) => {
    site.intercept = (req, res) => answer(req, res, 200, body);
    const { status, error } = (await zone.upload(await diskFile(`f${site.requests.length}`, 1))).at(
      -1,
    );
    return error?.message ?? status;
  };
  for (const body of [
    { success: false, message: 'No.' },
    { error: { code: 7, message: 'No.' } },
    { error: 1, message: 'No.' },
    { files: [{ name: 'a', error: 'No.' }] },
    { code: 500, msg: 'No.' },
    { status: 'error', message: 'No.' },
  ])
    expect(await outcomeOf(body), JSON.stringify(body)).toBe('No.');
  for (const body of [
    { error: 0, url: '/a' },
    { error: null },
    { error: { code: 0, message: 'fine' } },
    { id: 7, code: 404, message: 'a room' },
    { code: 200, msg: 'ok' },
    { code: 1, msg: '上传成功' },
    { code: 20000, message: 'ok', data: { url: '/a' } },
  ])
    expect(await outcomeOf(body), JSON.stringify(body)).toBe('done');
  await zone.run((uploader) => uploader.setOptions({ isSuccess: () => true }));
  expect(await outcomeOf({ success: false })).toBe('done');
});

test('a server that keeps each chunk as a file is noticed', async ({ zone, site, warnings }) => {
  await zone.open('endpoint="/other" chunk-size="10KiB"');
  for (const [reply, status] of [
    [(at) => ({ id: at }), 'error'],
    [(at) => ({ data: { url: `/${at}` } }), 'error'],
    [() => ({ files: [{ size: 5 * KiB }] }), 'error'],
    [() => ({ id: 1 }), 'done'],
    [(at) => ({ id: at, size: SIZE }), 'done'],
  ]) {
    site.intercept = (req, res) => answer(req, res, 200, reply(site.requests.length));
    const file = (await zone.upload(await diskFile(`f${site.requests.length}`, SIZE))).at(-1);
    expect(file.status, String(reply)).toBe(status);
  }
  expect(warnings).toEqual([expect.stringContaining('set protocol to dropzone')]);
});

for (const protocol of ['plupload', 'blueimp', 'filepond', 'fine-uploader']) {
  for (const lost of [2, 4]) {
    test(`${protocol}: a chunk that the browser itself resends, request ${lost}, spoils nothing`, async ({
      zone,
      site,
    }) => {
      const server = formatServer(protocol);
      const path = await diskFile('a.bin', 35 * KiB);
      await zone.open(`endpoint="/other" protocol="${protocol}" chunk-size="10KiB"`);
      site.intercept = (req, res) => {
        if (site.requests.length === lost) {
          res.writeHead = () => res;
          // Before any header, and once the page has seen the bytes leave, as on a real network.
          const loaded = () =>
            zone
              .files()
              .then(
                ([file]) =>
                  file.loaded > Math.min(lost - (protocol === 'filepond' ? 2 : 1), 3) * 10 * KiB,
              );
          res.end = () => until(loaded).then(() => req.socket.destroy());
        }
        server.handle(req, res);
      };
      const [{ status, response }] = await zone.upload(path);
      expect([status, await md5Of(server.download(response))]).toEqual(['done', await md5Of(path)]);
    });
  }
}

for (const protocol of ['filepond', 'flow-js']) {
  test(`${protocol}: chunks that the server clears during a pause are sent again`, async ({
    zone,
    site,
  }) => {
    const server = formatServer(protocol);
    site.intercept = server.handle;
    const path = await diskFile('a.bin', 45 * KiB);
    await zone.open(`endpoint="/other" protocol="${protocol}" chunk-size="10KiB"`);
    await zone.run((uploader) => {
      const stop = uploader.on(
        'chunk',
        ({ chunk }) => chunk.index === 1 && (stop(), uploader.pause()),
      );
    });
    await zone.pick(path);
    await until(async () => (await zone.files())[0].status === 'paused');
    server.expire();
    await zone.run((uploader) => uploader.resume());
    const [{ response }] = await zone.settled();
    expect(await md5Of(server.download(response))).toBe(await md5Of(path));
  });
}

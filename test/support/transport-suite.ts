import { statSync, utimesSync } from 'node:fs';
import { diskFile, md5Of, MiB } from './bytes.js';
import { expect, test } from './fixtures.js';
import { FORMATS } from './format-servers.js';
import { answer } from './site.js';

/** How each protocol differs from the usual: it sends chunks, goes on after a reload, and drops a cancelled upload. */
const TRAITS = {
  multipart: { resumes: false, drops: false },
  presigned: { whole: true, resumes: false, drops: false },
  'active-storage': { whole: true, resumes: false, drops: false },
  s3: { chunk: 5 * MiB },
  dropzone: { restarts: true, resumes: false, drops: false },
  plupload: { restarts: true, resumes: false, drops: false },
  'fine-uploader': { resumes: false },
  'resumable-js': { longLast: true, drops: false },
  'flow-js': { longLast: true, drops: false },
  'simple-uploader': { longLast: true, drops: false },
};

const fromBrowser = ({ headers }) => /Chrome/.test(headers['user-agent']);

/**
 * What every protocol must do. `connect(site)` sets the server up and gives `endpoint`,
 * `handle(req, res, next)`, and `download(response)` for a stream of the stored bytes.
 */
export function transportSuite(protocol, connect, serverName = '') {
  const { whole, restarts, longLast, resumes = true, drops = true, chunk } = TRAITS[protocol] ?? {};
  const CHUNK = chunk ?? (FORMATS.includes(protocol) ? MiB / 4 : 5 * MiB);
  const LAST = longLast ? CHUNK + 1000 : 1000;
  const THREE_CHUNKS = 2 * CHUNK + LAST;
  test.describe(`${protocol} transport${serverName && ` with ${serverName}`}`, () => {
    let server, onBytes, carried;
    const attributes = () =>
      `name="f" endpoint="${server.endpoint}" protocol="${protocol}" ${whole ? '' : `chunk-size="${CHUNK}"`}`;
    const expectStored = async (file, path) => {
      expect(file).toMatchObject({ status: 'done' });
      expect(await md5Of(await server.download(file.response))).toBe(await md5Of(path));
    };
    /** Lets this many requests with bytes through, and leaves the later ones hanging. */
    const stallAfter = (count) =>
      (onBytes = (_req, _res, next) => carried.length <= count && next());
    /** Starts a file, and resolves when the request after its first chunk, or its only one, hangs. */
    async function stallOn(zone, path) {
      await zone.set({ concurrency: 1 });
      stallAfter(whole ? 0 : 1);
      await zone.pick(path);
      await expect.poll(() => carried.length).toBe(whole ? 1 : 2);
    }
    const passAll = () => (onBytes = (_req, _res, next) => next());

    test.beforeEach(async ({ site, zone }) => {
      server = await connect(site);
      carried = [];
      passAll();
      site.intercept = (req, res, next, request) => {
        const pass = () => server.handle(req, res, next);
        if (
          !fromBrowser(request) ||
          request.size < 1000 ||
          /json/.test(req.headers['content-type'])
        )
          return pass();
        carried.push(request);
        onBytes(req, res, pass);
      };
      await zone.open(`<form><upload-zone multiple ${attributes()}></upload-zone></form>`);
    });

    test('stores files of every size, with rising progress and form values', async ({
      zone,
      page,
    }) => {
      const paths = [
        await diskFile('报告 é😀.bin', THREE_CHUNKS),
        await diskFile('small', 2000),
        await diskFile('empty', 0),
        await diskFile('exact', CHUNK),
      ];
      await zone.run((uploader) => {
        window.seen = [];
        uploader.on(
          'progress',
          ({ file }) => file === uploader.files[0] && window.seen.push(file.progress),
        );
      });
      const files = await zone.upload(...paths);
      for (const [index, file] of files.entries()) await expectStored(file, paths[index]);
      const seen = await page.evaluate(() => window.seen);
      expect([seen, seen.length > (whole ? 1 : 2), seen.indexOf(1)]).toEqual([
        seen.toSorted((a, b) => a - b),
        true,
        seen.length - 1,
      ]);
      expect(await page.evaluate(() => new FormData(document.forms[0]).getAll('f'))).toEqual(
        files.map(({ response }) => response.id ?? response),
      );
    });

    test('runs the hooks, and sends nothing for a skipped or refused file', async ({
      zone,
      page,
    }) => {
      await zone.run((uploader) => {
        window.calls = [];
        uploader.setOptions({ accept: '.bin', concurrency: 1 });
        uploader.hook('before-send-file', ({ file, skip }) =>
          file.name === 'known.bin' ? skip({ id: 'k' }) : window.calls.push('file'),
        );
        uploader.hook('before-send', ({ chunk, request }) => {
          window.calls.push(`${chunk.index}/${chunk.count} ${chunk.blob.size}`);
          request.headers['x-chunk'] = String(chunk.index);
        });
        uploader.hook(
          'after-send-file',
          ({ response }) => (
            window.calls.push('after'),
            { ...(typeof response === 'string' ? { id: response } : response), seen: true }
          ),
        );
      });
      const path = await diskFile('a.bin', THREE_CHUNKS);
      const files = await zone.upload(
        path,
        await diskFile('known.bin', 5000),
        await diskFile('refused.exe', 5000),
      );
      await expectStored(files[0], path);
      expect(files).toMatchObject([
        { response: { seen: true } },
        { response: { id: 'k' }, instant: true },
      ]);
      const chunks = whole
        ? [`0/1 ${THREE_CHUNKS}`]
        : [`0/3 ${CHUNK}`, `1/3 ${CHUNK}`, `2/3 ${LAST}`];
      expect(await page.evaluate(() => window.calls)).toEqual(['file', ...chunks, 'after']);
      expect(carried.map(({ headers }) => headers['x-chunk'])).toEqual(chunks.map(([at]) => at));
    });

    test('pauses, and resumes with only what is unconfirmed', async ({ zone, page }) => {
      const path = await diskFile('a.bin', THREE_CHUNKS);
      await stallOn(zone, path);
      await page.getByRole('button', { name: 'Pause a.bin' }).click();
      passAll();
      await page.getByRole('button', { name: 'Resume a.bin' }).click();
      await expectStored((await zone.settled())[0], path);
      expect(carried).toHaveLength(whole ? 2 : restarts ? 5 : 4);
    });

    test('retries a 503 by itself, and a 400 when asked', async ({ zone, page }) => {
      const path = await diskFile('a.bin', THREE_CHUNKS);
      await zone.set({ concurrency: 1 });
      const statuses = whole ? [503, 400] : [503, 0, 400];
      onBytes = (req, res, next) =>
        statuses[carried.length - 1] ? answer(req, res, statuses[carried.length - 1]) : next();
      expect(await zone.upload(path)).toMatchObject([{ error: { code: 'http', status: 400 } }]);
      await page.getByRole('button', { name: 'Retry a.bin' }).click();
      await expectStored((await zone.settled())[0], path);
      expect(carried).toHaveLength(whole ? 3 : 5);
    });

    test('cancels, and has the server drop what it holds', async ({ zone, site }) => {
      await stallOn(zone, await diskFile('a.bin', THREE_CHUNKS));
      const before = site.requests.length;
      await zone.run((uploader) => uploader.cancel());
      expect(await zone.settled()).toMatchObject([{ status: 'cancelled' }]);
      const farewells = () =>
        site.requests
          .slice(before)
          .filter(fromBrowser)
          .map(({ method, path }) => method === 'DELETE' || path.endsWith('abort'));
      await expect.poll(farewells).toEqual(drops ? [true] : []);
      expect(await zone.run((uploader) => uploader.unfinished())).toEqual([]);
    });

    if (!resumes) return;

    async function interrupt({ zone, page }, path, chunks = 1) {
      await zone.set({ concurrency: 1 });
      stallAfter(chunks);
      await zone.pick(path);
      await expect.poll(() => carried.length, { timeout: 300_000 }).toBe(chunks + 1);
      await page.reload();
      passAll();
      await expect(page.getByText('Not finished last time')).toBeVisible();
    }

    test('continues after a reload with only what is missing', async ({ zone, page }) => {
      const size = Number(process.env.RELOAD_MIB) * MiB || THREE_CHUNKS;
      const chunks = (longLast ? Math.floor : Math.ceil)(size / CHUNK);
      test.setTimeout(600_000);
      const path = await diskFile('a.bin', size);
      await interrupt({ zone, page }, path, Math.floor(chunks / 2));
      await expectStored((await zone.upload(path))[0], path);
      expect(carried).toHaveLength(chunks + 1);
      await expect(page.getByText('Not finished last time')).toBeHidden();
      expect(await zone.run((uploader) => uploader.unfinished())).toEqual([]);
    });

    test('never mixes in a file that was edited, though its size and date are the same', async ({
      zone,
      page,
    }) => {
      const path = await diskFile('a.bin', THREE_CHUNKS);
      const edited = await diskFile('a.bin', THREE_CHUNKS, { seed: 'edited' });
      for (const file of [path, edited]) utimesSync(file, 1e9, 1e9);
      expect(statSync(edited).mtimeMs).toBe(statSync(path).mtimeMs);
      await interrupt({ zone, page }, path);
      await expectStored((await zone.upload(edited))[0], edited);
    });

    test('starts afresh if the server has dropped the upload', async ({ zone, page }) => {
      const path = await diskFile('a.bin', THREE_CHUNKS);
      await interrupt({ zone, page }, path);
      await server.expire(carried[0]);
      await expectStored((await zone.upload(path))[0], path);
      expect(carried).toHaveLength(5);
    });
  });
}

import { buffer } from 'node:stream/consumers';
import { diskFile, md5, md5Of } from '../../support/bytes.js';
import { digestsOf, drop, expect, paste, photo, test } from '../../support/fixtures.js';
import { until } from '../../support/servers.js';
import { answer, pageWith } from '../../support/site.js';

const SCRIPTS = {
  original: '/modules/webuploader/dist/webuploader.js',
  facade: '/dist/browser/webuploader.js',
};

async function open(page, site, script, scenario) {
  Object.assign(site.folders, {
    '/modules/': 'test/interop/node_modules',
    '/pages/': 'test/interop/webuploader',
  });
  const head = ['/modules/jquery/dist/jquery.js', script, '/pages/scenarios.js']
    .map((src) => `<script src="${src}"></script>`)
    .join('');
  site.pages['/'] = pageWith(
    '<div id="picker">Pick</div><p id="area">Drop</p><button id="start">Start</button><ul id="list"></ul>',
    {
      head: `<link rel="stylesheet" href="/modules/webuploader/css/webuploader.css">${head}`,
    },
  );
  await page.goto(site.origin);
  await page.evaluate((name) => window.scenarios[name](), scenario);
  const logged = (line, times = 1) =>
    until(() =>
      page.evaluate(
        ([wanted, count]) => window.log.filter((one) => one === wanted).length >= count,
        [line, times],
      ),
    );
  await logged('ready');
  async function pick(...paths) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.locator('#picker label').click(),
    ]);
    await chooser.setFiles(paths);
  }
  return { logged, pick };
}

async function onTheWire(req) {
  const body = await buffer(req);
  const type = req.headers['content-type']?.replace(/boundary=.*/, '');
  const parts = /form/.test(type)
    ? [...(await new Response(body, { headers: req.headers }).formData())]
    : [];
  const seen = async ([name, value]) =>
    typeof value === 'string'
      ? `${name}=${value}`
      : `${name}: ${value.name} ${value.type} ${await md5Of(value.stream())}`;
  const own = Object.entries(req.headers).filter(([name]) => name.startsWith('x-'));
  return {
    line: `${req.method} ${decodeURIComponent(req.url)}`,
    type,
    own,
    parts: parts.length ? await Promise.all(parts.map(seen)) : md5(body),
  };
}

/** Plays a scenario on both, expects the same events, requests and stats, and returns them. */
async function compare(
  { page, site },
  scenario,
  play,
  reply = (_request, _index) => [200, { ok: 1 }],
) {
  const runs = [];
  for (const script of Object.values(SCRIPTS)) {
    const wire = [];
    site.intercept = async (req, res) => {
      const request = await onTheWire(req);
      const [status, body] = reply(request, wire.push(request) - 1);
      if (status)
        res.writeHead(status, { 'content-type': 'text/html' }).end(JSON.stringify(body ?? {}));
    };
    const shown = await play({ ...(await open(page, site, script, scenario)), wire });
    runs.push({
      wire,
      shown,
      ...(await page.evaluate(() => ({ log: window.log, stats: window.uploader.getStats() }))),
    });
  }
  expect(runs[1]).toEqual(runs[0]);
  return runs[1];
}

test('a basic list with thumbnails', async ({ page, site }) => {
  const paths = [
    await photo(page, 'A.JPG'),
    await diskFile('报告.txt', 2000),
    await diskFile('no-extension', 10),
  ];
  const { wire, shown } = await compare({ page, site }, 'list', async ({ pick, logged }) => {
    await pick(...paths);
    await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 100);
    await page.click('#start');
    await logged('uploadFinished');
    const classes = await page
      .locator('#picker, #picker > :first-child, #picker input')
      .evaluateAll((all) => all.map((one) => one.className));
    return [
      await page.locator('li').allTextContents(),
      await page.locator('img').evaluate((image) => [image.naturalHeight, image.src.slice(0, 15)]),
      classes,
    ];
  });
  expect([wire.length, shown[1]]).toEqual([3, [60, 'data:image/jpeg']]);
});

test('drag and paste, sent as binary', async ({ page, site }) => {
  const [dropped, pasted] = [await diskFile('a b.txt', 100), await diskFile('image.png', 100)];
  const { wire } = await compare({ page, site }, 'dragAndPaste', async ({ logged }) => {
    await drop(page.locator('#area'), dropped);
    await logged('uploadFinished');
    await paste(page, pasted);
    await logged('uploadFinished', 2);
  });
  expect(wire.map(({ parts }) => parts)).toEqual([await md5Of(dropped), await md5Of(pasted)]);
});

test('chunks with the three hooks, md5File and check-and-merge', async ({ page, site }) => {
  const paths = [
    await diskFile('new.bin', 3500),
    await diskFile('known.bin', 'known'),
    await diskFile('single.bin', 500),
  ];
  const play = ({ pick, logged }) => pick(...paths).then(() => logged('uploadFinished'));
  const has = ({ line, parts }) =>
    parts.includes(line.includes('fileCheck') ? `fileMd5=${md5('known')}` : 'chunk=1');
  const { wire } = await compare({ page, site }, 'chunks', play, (request) => [
    200,
    { ifExist: Number(has(request)) },
  ]);
  expect(wire.filter(({ line }) => line === 'POST /upload')).toHaveLength(4);
});

test('each limit error', async ({ page, site }) => {
  const sizes = {
    'a.TXT': 100,
    'big.txt': 101,
    'b.exe': 1,
    'empty.txt': 0,
    'b.csv': 100,
    'total.txt': 51,
    plain: 1,
    'd.txt': 1,
    'e.txt': 1,
  };
  const [first, ...rest] = await Promise.all(
    Object.entries(sizes).map(([name, size]) => diskFile(name, size)),
  );
  const { log } = await compare({ page, site }, 'limits', async ({ pick }) => {
    await pick(first);
    await pick(first, ...rest);
    await page.waitForFunction(() => window.log.join().includes('NUM_LIMIT'));
    await page.evaluate(() => window.uploader.removeFile('WU_FILE_0'));
    await pick(rest.at(-1));
    await page.waitForFunction(() => window.uploader.getFiles().length === 4);
    return page.locator('input').getAttribute('accept');
  });
  const codes = log.filter((line) => line.startsWith('error')).map((line) => line.split(' ')[1]);
  expect(codes).toEqual([
    'F_DUPLICATE',
    'F_EXCEED_SIZE',
    'Q_TYPE_DENIED',
    'Q_TYPE_DENIED',
    'Q_EXCEED_SIZE_LIMIT',
    'Q_EXCEED_NUM_LIMIT',
  ]);
});

test('stop, resume and retry', async ({ page, site }) => {
  const paths = [await diskFile('a.bin', 2500), await diskFile('b.bin', 10)];
  // Chunk 1 hangs and is resumed; chunk 2 fails twice; b is refused in a 200; then both are retried.
  const replies = { 1: [], 3: [404], 4: [404], 5: [200, { error: 1 }] };
  const { wire, log, stats } = await compare(
    { page, site },
    'control',
    async ({ pick, logged, wire }) => {
      await pick(...paths);
      await page.click('#start');
      await until(() => wire.length === 2);
      await logged('uploadProgress WU_FILE_0:progress', 2);
      const stopped = await page.evaluate(
        () => (
          window.uploader.stop(true),
          [window.uploader.getStats(), window.uploader.isInProgress()]
        ),
      );
      await page.click('#start');
      await logged('uploadFinished');
      await page.evaluate(() => window.uploader.retry());
      await logged('uploadFinished', 2);
      return stopped;
    },
    (_request, index) => replies[index] ?? [200],
  );
  expect([wire.length, stats.successNum]).toEqual([10, 2]);
  expect(log).toEqual(
    expect.arrayContaining([
      'uploadError WU_FILE_0:error http',
      'uploadError WU_FILE_1:error server',
    ]),
  );
});

for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`the ${name} uploads to the receiver, whole and chunked`, async ({ page, site }) => {
    const paths = [await diskFile('大文件.bin', 1_234_567), await diskFile('小.txt', 100)];
    const { pick, logged } = await open(page, site, script, 'receiver');
    await pick(...paths);
    await logged('uploadFinished');
    expect([
      await site.digests(),
      site.requests.filter(({ method }) => method === 'POST').length,
    ]).toEqual([await digestsOf(...paths), 14]);
  });

  test(`the ${name} compresses a JPEG by default`, async ({ page, site }) => {
    const path = await photo(page, 'a.jpg', [3200, 1600]);
    const { pick, logged } = await open(page, site, script, 'compress');
    await pick(path);
    await logged('uploadFinished');
    const [{ url, size, fields }] = site.stored;
    expect(
      await page.evaluate(
        async (src) => (await createImageBitmap(await (await fetch(src)).blob())).width,
        url,
      ),
    ).toBe(1600);
    expect(Number(fields.size)).toBe(size);
  });
}

test.describe('where the facade differs', () => {
  /** Runs page code that gets the namespace and a `go(options)`, and resolves with the events. */
  async function events({ page, site }, code) {
    site.pages['/'] = pageWith('', { head: `<script src="${SCRIPTS.facade}"></script>` });
    await page.goto(site.origin);
    const runner = await page.evaluateHandle(() => ({
      ...window.WebUploader,
      go: (options, names = ['a']) =>
        new Promise((resolve) => {
          const uploader = window.WebUploader.create({
            server: '/uploads',
            chunkRetryDelay: 1,
            ...options,
          });
          const log = [];
          uploader.on(
            'all',
            (name, file) =>
              void (
                /^upload(Start|Success|Error|Complete|Skip)/.test(name) &&
                log.push(`${name} ${file.name}`)
              ),
          );
          uploader.on('uploadFinished', () => resolve(log));
          uploader.addFiles(names.map((name) => new File(['0123456789'], name)));
          uploader.upload();
        }),
    }));
    return runner.evaluate(code);
  }

  test('a cancel in before-send-file ends the file, and a skip at once is kept', async ({
    page,
    site,
  }) => {
    const log = await events({ page, site }, ({ Uploader, go }) => {
      Uploader.register({
        beforeSendFile(file) {
          this.owner[file.name === 'a' ? 'cancelFile' : 'skipFile'](file);
        },
      });
      return go({}, ['a', 'b']);
    });
    expect(log).toEqual([
      'uploadStart a',
      'uploadSkip b',
      'uploadStart b',
      'uploadSuccess b',
      'uploadComplete b',
    ]);
    expect(site.requests).toEqual([]);
  });

  test('async hooks are awaited: an Error fails the file, and a skipped last block completes once', async ({
    page,
    site,
  }) => {
    const log = await events({ page, site }, ({ Uploader, go }) => {
      Uploader.register({
        beforeSend: ({ file }) => Promise.reject(file.name === 'a' ? new Error('Bug') : undefined),
      });
      return go({ threads: 1 }, ['a', 'b']);
    });
    expect(log).toEqual([
      'uploadStart a',
      'uploadError a',
      'uploadComplete a',
      'uploadStart b',
      'uploadSuccess b',
      'uploadComplete b',
    ]);
  });

  test('a block is retried after a 5xx, and prepareNextFile starts the next file early', async ({
    page,
    site,
  }) => {
    site.intercept = (req, res, next) =>
      site.requests.length === 1 ? answer(req, res, 500) : next();
    const log = await events({ page, site }, ({ go }) =>
      go({ chunked: true, chunkSize: 4, threads: 1, prepareNextFile: true }, ['a', 'b']),
    );
    expect(log.slice(0, 3)).toEqual(['uploadStart a', 'uploadStart b', 'uploadSuccess a']);
    expect(await site.digests()).toEqual({ a: md5('0123456789'), b: md5('0123456789') });
  });
});

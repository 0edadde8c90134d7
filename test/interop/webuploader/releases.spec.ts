/* global WebUploader, requirejs */
import { expect, test } from '../../support/fixtures.js';
import { alike, FACADE, JQUERY, open, pick, tags } from './rig.js';

/** Expects of each release what is listed for it. */
function byRelease(title, play, expected, options = {}) {
  for (const [version, result] of Object.entries(expected))
    alike(`${version}: ${title}`, play, result, { ...options, version });
}

byRelease(
  'the statuses and the stats of an added file, and when it starts',
  async ({ make, file, send }) => {
    const steps = [];
    WebUploader.Uploader.register(
      { 'before-send-file': 'hook' },
      {
        hook: (one) =>
          window.kit.later((deferred) => deferred.resolve(steps.push(`hooked ${one.getStatus()}`))),
      },
    );
    const uploader = await make();
    uploader.on('fileQueued uploadStart', (one) => void steps.push(one.getStatus()));
    uploader.addFiles(file('a'));
    const stats = uploader.getStats();
    await send(uploader);
    return [steps, stats.queueNum, 'interruptNum' in stats];
  },
  {
    '0.1.2': [['queued', 'hooked queued', 'queued'], 1, false],
    '0.1.5': [['inited', 'queued', 'hooked progress'], 0, true],
  },
);

byRelease(
  'refusals, and a batch with nothing accepted',
  async ({ make, file }) => {
    const heard = [];
    const uploader = await make({ fileSingleSizeLimit: 9 }, (fresh) =>
      fresh.on('beforeFileQueued', ({ name }) => void heard.push(name)),
    );
    uploader.addFiles(file('big'));
    uploader.addFiles(file('tiny', '12345'));
    return [uploader.log(/^(error|filesQueued)/), heard];
  },
  {
    '0.1.2': [
      ['error F_EXCEED_SIZE big', 'filesQueued', 'error Q_TYPE_DENIED tiny', 'filesQueued'],
      ['tiny'],
    ],
    '0.1.5': [
      ['error F_EXCEED_SIZE 9 big', 'filesQueued', 'filesQueued'],
      ['big', 'tiny'],
    ],
    '0.1.6': [
      ['error F_EXCEED_SIZE 9 big', 'filesQueued'],
      ['big', 'tiny'],
    ],
  },
);

byRelease(
  'limits after a round, and after a reset',
  async ({ make, file, send }) => {
    const uploader = await make({ fileNumLimit: 1 });
    await send(uploader, 'a');
    uploader.addFiles(file('b'));
    uploader.reset();
    await window.kit.settle();
    uploader.addFiles(file('c'));
    return uploader.log(/^(error|fileQueued [bc]|reset|beforeFileQueuedCheck.* c)/);
  },
  {
    '0.1.2': ['fileQueued b', 'error Q_EXCEED_NUM_LIMIT 1 c'],
    '0.1.6': ['error Q_EXCEED_NUM_LIMIT 1 b', 'reset', 'fileQueued c'],
    '0.1.8': [
      'error Q_EXCEED_NUM_LIMIT 1 b',
      'reset',
      'beforeFileQueuedCheckfileNumLimit c 0',
      'fileQueued c',
    ],
  },
);

byRelease(
  'a purged file',
  async ({ make, file }) => {
    const uploader = await make();
    uploader.addFiles(file('a'));
    const [a] = uploader.getFiles();
    uploader.removeFile(a, true);
    return [uploader.getFiles().length, !!uploader.getFile(a.id), a.getStatus()];
  },
  {
    '0.1.2': [1, true, 'cancelled'],
    '0.1.6': [1, false, undefined],
    '0.1.8': [0, false, undefined],
  },
);

byRelease(
  'auto, a stop, and starting one file after it',
  async ({ make, file, seen }) => {
    const uploader = await make({ auto: true, formData: { hold: 1 } });
    uploader.addFiles([file('a'), file('b')]);
    const atOnce = uploader.isInProgress();
    await seen(2);
    uploader.stop(true);
    const stopped = uploader.isInProgress();
    const [a, b] = uploader.getFiles();
    uploader.upload(a);
    return [atOnce, stopped, b.getStatus()];
  },
  {
    '0.1.2': [true, false, 'progress'],
    '0.1.5': [false, true, 'progress'],
    '0.1.6': [false, true, 'interrupt'],
  },
);

byRelease(
  'a 5xx, and what a reply and an unknown type look like',
  async ({ make, send, seen }) => {
    const formData = { status: 500 };
    const options = { chunked: true, chunkSize: 5, threads: 1, chunkRetryDelay: 1, formData };
    const uploader = await make(options);
    let keys;
    uploader.on('uploadAccept', (_block, response) => void (keys = Object.keys(response)));
    await send(uploader, 'a.unknown');
    const uploads = await seen();
    return [uploads.length, uploads[0].fields.type, keys, uploader.log(/Error/)[0]];
  },
  {
    '0.1.2': [1, 'application', ['ok', '_raw'], 'uploadError a.unknown server'],
    '0.1.6': [1, 'application/octet-stream', ['ok', '_raw'], 'uploadError a.unknown server'],
    '0.1.8': [
      3,
      'application/octet-stream',
      ['ok', '_raw', '_headers'],
      'uploadError a.unknown server 500 Internal Server Error',
    ],
  },
);

byRelease(
  'a small JPEG and a large one, and the defaults of Lib.Image',
  async ({ make, picture, send, seen }) => {
    const files = [
      await picture('a.jpg', 100, 100),
      await picture('b.jpg', 600, 600, { noisy: true }),
    ];
    await send(await make({ compress: { width: 50 }, threads: 1 }), ...files);
    const { allowMagnify, preserveHeaders } = new WebUploader.Lib.Image().options;
    const untouched = (await seen()).map(({ size }, at) => size === files[at].size);
    return [untouched, allowMagnify, preserveHeaders];
  },
  { '0.1.2': [[true, false], true, true], '0.1.5': [[false, false], false, false] },
);

byRelease(
  'hooks without a map of commands',
  async ({ make, send }) => {
    const calls = [];
    WebUploader.Uploader.register({
      init: () => void calls.push('init'),
      beforeSend: () => void calls.push('beforeSend'),
    });
    await send(await make(), 'a');
    return [WebUploader.version, calls];
  },
  { '0.1.2': ['0.1.2', ['init']], '0.1.5': ['0.1.5', ['init', 'beforeSend']] },
);

byRelease(
  "the picker's style switch and dialogOpen",
  async ({ page, run }) => {
    await run(async ({ make }) => {
      window.uploader = await make({ pick: { id: '#one', style: '' } });
    });
    await pick(page.locator('#one label'), 'a.txt');
    return [
      await page.locator('.webuploader-pick').count(),
      await run(() => window.uploader.log(/dialog/)),
    ];
  },
  { '0.1.5': [1, []], '0.1.6': [0, ['dialogOpen']] },
  { driven: true },
);

byRelease(
  'a picture that is dragged from a page',
  async ({ make, file, settle }) => {
    const uploader = await make({ dnd: '#area' });
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file('a.png'));
    dataTransfer.setData('text/html', '<img>');
    DataTransferItem.prototype.webkitGetAsEntry = () => ({});
    document.querySelector('#area').dispatchEvent(new DragEvent('drop', { dataTransfer }));
    await settle();
    return uploader.getFiles().length;
  },
  { '0.1.2': 1, '0.1.5': 0 },
);

byRelease(
  'what the AMD module needs',
  () => window.needs,
  { '0.1.2': [], '0.1.5': ['jquery'] },
  {
    before: `${tags(JQUERY)}<script>define = (needs) => (window.needs = needs); define.amd = {}</script>`,
  },
);

test('a loader has no tag to mark, so the page sets the version', async ({ page, site }) => {
  const before = tags('/modules/requirejs/require.js');
  const { run } = await open({ page, site }, { tag: '' }, { before });
  const status = await run(async ({ make, file }, src) => {
    (await new Promise((resolve) => requirejs([src], resolve))).version = '0.1.2';
    const uploader = await make();
    uploader.addFiles(file('a'));
    return uploader.getFiles()[0].getStatus();
  }, FACADE);
  expect(status).toBe('queued');
});

test('an unknown version, an absent button and a function for formData are warned of', async ({
  page,
  site,
  warnings,
}) => {
  const tag = `<script src="${FACADE}" data-version="0.1.3"></script>`;
  const { run } = await open({ page, site }, { tag });
  expect(
    await run(async ({ make, send }) => {
      await send(await make({ pick: '#no', formData: () => ({}) }), 'a');
      return WebUploader.version;
    }),
  ).toBe('0.1.2');
  expect(warnings).toEqual([
    expect.stringContaining('"0.1.3" is taken as 0.1.2'),
    expect.stringContaining('pick "#no" matches nothing'),
    expect.stringContaining('a function is ignored'),
  ]);
});

/* global WebUploader, $ */
// The rows of "Differences" in docs/guides/webuploader.md, in their order.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskFile, tempDir } from '../../support/bytes.js';
import { drop } from '../../support/fixtures.js';
import { differs, pick } from './rig.js';

const driven = true;
/** These are told of npm's build. */
const row = (title, play, original, facade, options = {}) =>
  differs(title, play, { original, facade }, { npmOnly: true, ...options });

row(
  'cancelling or failing a file in before-send-file',
  async ({ make, send, later }) => {
    WebUploader.Uploader.register({
      beforeSendFile(file) {
        return later((deferred) => {
          if (file.name === 'a') this.owner.cancelFile(file);
          else file.setStatus('error', 'no');
          deferred.resolve();
        });
      },
    });
    const uploader = await make();
    await send(uploader, 'a', 'b');
    await window.kit.settle();
    return uploader.log(/Success|Error/);
  },
  ['uploadSuccess a', 'uploadSuccess b'],
  ['uploadError b no'],
);

row(
  'skipFile called at once in that hook',
  async ({ make, send, seen }) => {
    WebUploader.Uploader.register({
      beforeSendFile(file) {
        this.owner.skipFile(file);
      },
    });
    await send(await make(), 'a');
    return (await seen()).length;
  },
  1,
  0,
);

row(
  'skipping the last block',
  async ({ make, send }) => {
    WebUploader.Uploader.register({ beforeSend: () => $.Deferred().reject() });
    const uploader = await make();
    await send(uploader, 'a');
    return uploader.log(/Complete/).length;
  },
  2,
  1,
);

row(
  "a hook's native promise",
  async ({ make, send }) => {
    WebUploader.Uploader.register({
      beforeSend() {
        const failed = Promise.reject(new Error('Bug'));
        failed.catch(() => {});
        return failed;
      },
    });
    const uploader = await make();
    await send(uploader, 'a');
    return uploader.log(/Success|Error/);
  },
  ['uploadSuccess a'],
  ['uploadError a Bug'],
);

row(
  'a hook that throws',
  async ({ make, send, settle }) => {
    addEventListener('error', (event) => event.preventDefault());
    WebUploader.Uploader.register({
      afterSendFile(file) {
        if (file.name === 'a') throw new Error('Bug');
      },
    });
    const uploader = await make({ threads: 1 });
    void send(uploader, 'a', 'b');
    await window.kit.seen(1);
    await settle();
    await settle();
    return uploader.getFiles().map((file) => file.getStatus());
  },
  ['progress', 'queued'],
  ['error', 'complete'],
);

row(
  'uploadProgress',
  async ({ make, file, send }) => {
    const uploader = await make({
      formData: { status: 404 },
      chunked: true,
      chunkSize: 5,
      threads: 1,
      chunkRetryDelay: 1,
    });
    const shares = [];
    uploader.on('uploadProgress', (_file, share) => void shares.push(share));
    await send(uploader, file('a'));
    return shares.every((share, at) => !at || share > shares[at - 1]);
  },
  false,
  true,
);

row(
  'stop(file)',
  async ({ make, send, seen, settle, next }) => {
    const uploader = await make({ formData: { hold: 1 }, chunked: true, chunkSize: 5 });
    void send(uploader, 'a');
    await seen(2);
    const [a] = uploader.getFiles();
    uploader.stop(a);
    await settle();
    const aborted = (await seen()).filter((one) => one.aborted).length;
    const alone = await make({ formData: { hold: 1 } });
    void send(alone, 'b');
    await seen(3);
    const [b] = alone.getFiles();
    alone.stop(b, true);
    const sent = next(alone, 'uploadSuccess');
    alone.upload(b);
    await window.kit.release();
    await sent;
    return [aborted, alone.log(/uploadStart/).length];
  },
  [1, 2],
  [2, 1],
);

row(
  'upload() while other files run',
  async ({ make, send, seen }) => {
    const uploader = await make({ formData: { hold: 1 } });
    void send(uploader, 'a', 'b');
    await seen(2);
    const [a] = uploader.getFiles();
    uploader.stop(a);
    uploader.upload();
    return a.getStatus();
  },
  'interrupt',
  'progress',
);

row(
  'offline',
  async ({ page, run }) => {
    await run(async ({ make }) => {
      window.uploader = await make({
        chunked: true,
        chunkSize: 5,
        threads: 1,
        chunkRetry: 1,
        chunkRetryDelay: 1,
      });
    });
    await page.context().setOffline(true);
    const failed = page.waitForEvent('requestfailed');
    await run(({ send }) => void (window.finished = send(window.uploader, 'a')));
    await failed;
    await page.waitForFunction(() => {
      const [a] = window.uploader.getFiles();
      return a.getStatus() === 'error' || (!WebUploader.Queue && a.blocks[0].retried);
    });
    await page.context().setOffline(false);
    return run(() => window.finished.then(() => window.uploader.getFiles()[0].getStatus()));
  },
  'error',
  'complete',
  { driven },
);

row(
  'destroy()',
  async ({ make, send, seen, settle }) => {
    const uploader = await make({ formData: { hold: 1 } });
    void send(uploader, 'a');
    await seen(1);
    await settle();
    uploader.destroy();
    await settle();
    return [!!(await seen())[0].aborted, uploader.getFiles()];
  },
  [false, undefined],
  [true, []],
);

row(
  "disable(), and the picker's input after destroy()",
  async ({ make }) => {
    const [uploader] = [await make({ pick: '#one' }), await make({ pick: '#two' })];
    uploader.disable();
    const { disabled } = $('#one input')[0];
    uploader.destroy();
    return [disabled, $('#one input').length];
  },
  [false, 1],
  [true, 0],
);

row(
  'adding files before ready',
  ({ file }) => {
    const uploader = WebUploader.create({ fileNumLimit: 1 });
    try {
      uploader.addFiles([file('a'), file('b')]);
      return uploader.getFiles().length;
    } catch {
      return 'throws';
    }
  },
  'throws',
  1,
);

row(
  'removing a file twice',
  async ({ make, file }) => {
    const uploader = await make({ fileNumLimit: 1 });
    uploader.addFiles(file('a'));
    const [a] = uploader.getFiles();
    uploader.removeFile(a);
    uploader.removeFile(a);
    uploader.addFiles([file('b'), file('c')]);
    return uploader.getFiles('inited').length;
  },
  2,
  1,
);

row(
  'extensions written with a dot, a star or a space',
  async ({ make, file }) => {
    const uploader = await make({ accept: { extensions: '.jpg,*.png, gif' } });
    uploader.addFiles(['a.jpg', 'a.png', 'a.gif', 'a.exe'].map((name) => file(name)));
    return uploader.getFiles().length;
  },
  0,
  3,
);

row(
  "a JPEG that can't be decoded, and compress: true",
  async ({ make, file, picture, send, seen }) => {
    const jpeg = await picture('b.jpg', 20, 20);
    await send(await make({ compress: {} }), file('a.jpg', 'not a picture'));
    await send(await make({ compress: true }), jpeg);
    return (await seen()).map(({ filename, size, text }) => [filename, text || size === jpeg.size]);
  },
  [['b.jpg', false]],
  [
    ['a.jpg', 'not a picture'],
    ['b.jpg', true],
  ],
);

row(
  'thumbnails and compression',
  async ({ make, file, picture, thumb }) => {
    const uploader = await make();
    const jpeg = await picture('a.jpg', 40, 20);
    // EXIF data whose one entry turns the picture to the right.
    const hex = 'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000';
    const exif = new Uint8Array(hex.match(/../g).map((pair) => parseInt(pair, 16)));
    const turned = file('turned.jpg', new Blob([jpeg.slice(0, 2), exif, jpeg.slice(2)]));
    uploader.addFiles([turned, await picture('b.png', 20, 20, { type: 'image/png', clear: true })]);
    const [a, b] = uploader.getFiles();
    return [
      (await thumb(uploader, a, { width: 40, height: 40, crop: false })).split(' ')[1],
      await thumb(uploader, b, 20, 20),
      await thumb(uploader, b, { width: 60, height: 60, allowMagnify: false }),
      'exif' in a._meta,
    ];
  },
  ['40x20', 'image/jpeg 20x20 red black', 'image/jpeg 60x60 black black', true],
  ['20x40', 'image/png 20x20 red clear', 'image/png 20x20 red clear', false],
);

row(
  'md5File(file, start)',
  async ({ make, file }) => {
    const uploader = await make();
    uploader.addFiles(file('a'));
    return uploader.md5File(uploader.getFiles()[0], 9);
  },
  'd41d8cd98f00b204e9800998ecf8427e',
  '45c48cce2e2d7fbdea1afc51c7c6ad26',
);

row(
  'a typed file with no extension, and lastModifiedDate where the browser lacks it',
  async ({ make, file }) => {
    delete File.prototype.lastModifiedDate;
    const uploader = await make();
    uploader.addFiles(file('notes', 'text', 'text/plain'));
    const [{ name, lastModifiedDate }] = uploader.getFiles();
    return [name, Number(lastModifiedDate) === 1e12];
  },
  ['notes.', false],
  ['notes', true],
);

row(
  "a picker that starts hidden, and its input's capture",
  async ({ make }) => {
    $('#one').hide();
    await make({ pick: '#one' });
    $('#one').show();
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    return [
      $('#one label').width() === $('.webuploader-pick').outerWidth(),
      $('#one input').attr('capture'),
    ];
  },
  [false, 'camera'],
  [true, undefined],
);

row(
  'dragged text, and dropped folders',
  async ({ page, run }) => {
    const folder = join(tempDir(), 'album');
    mkdirSync(folder);
    for (const name of ['.DS_Store', 'a.txt']) writeFileSync(join(folder, name), 'content');
    const lit = await run(async ({ make }) => {
      window.uploader = await make({ dnd: '#area' });
      const dataTransfer = new DataTransfer();
      dataTransfer.setData('text/plain', 'words');
      $('#area')[0].dispatchEvent(new DragEvent('dragenter', { dataTransfer }));
      return $('#area').hasClass('webuploader-dnd-over');
    });
    await drop(page.locator('#area'), folder);
    await page.waitForFunction(() => window.uploader.getFiles().length);
    return [lit, await run(() => window.uploader.getFiles().length)];
  },
  [true, 2],
  [false, 1],
  { driven },
);

row(
  'a file changed on disk',
  async ({ page, run }) => {
    const path = await diskFile('a.txt', 'as it was picked');
    await run(async ({ make }) => void (window.uploader = await make({ pick: '#one' })));
    await pick(page.locator('#one label'), path);
    await page.waitForFunction(() => window.uploader.getFiles().length);
    rmSync(path);
    writeFileSync(path, 'another text altogether');
    return run(async ({ send, seen }) => {
      await send(window.uploader);
      return [
        window.uploader.log(/Error/).map((line) => line.split(' ')[2]),
        (await seen()).map(({ text }) => text),
      ];
    });
  },
  [[], ['another text altogether']],
  [['abort'], []],
  { driven },
);

row(
  'replies',
  async ({ make, send }) => {
    const ids = [];
    for (const reply of ['{"id":9007199254740993}', '<b>Warning</b>: old<br />\n{"id":1}']) {
      const onUploadSuccess = (_file, { id }) => void ids.push(id);
      await send(await make({ formData: { reply }, onUploadSuccess }), 'a');
    }
    return ids;
  },
  [9007199254740992, undefined],
  ['9007199254740993', 1],
);

row(
  'the reply to a 5xx',
  async ({ make, send }) => {
    let raw;
    const onUploadAccept = (_block, { _raw }) => void (raw = _raw);
    await send(await make({ formData: { status: 500, reply: '{ "a": 1 }' }, onUploadAccept }), 'a');
    return raw;
  },
  '{ "a": 1 }',
  '{"a":1}',
);

row(
  'private parts',
  async ({ make, send }) => {
    let cuted;
    const uploader = await make({ onUploadBeforeSend: (block) => void (cuted = block.cuted) });
    await send(uploader, 'a');
    const { Queue, Widgets, Lib, Runtime } = WebUploader;
    const parts = [Queue, Widgets, Lib.Transport, Lib.Filepicker, Lib.Dnd, Runtime.Html5];
    return [...parts, uploader._widgets, cuted].filter(Boolean).length;
  },
  8,
  0,
);

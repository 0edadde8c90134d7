// The servers that our own tests of each format use must take what that format's uploader sends.

import { readFileSync } from 'node:fs';
import { diskFile, KiB } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { formatServer } from '../support/format-servers.js';

/** Each uploader's scripts, and a function that has it send files in chunks of a size. */
const UPLOADERS = {
  dropzone: [
    ['dropzone/dist/dropzone.js'],
    (files, chunkSize) => {
      const uploader = new window.Dropzone('body', { url: '/other', chunking: true, chunkSize });
      for (const file of files) uploader.addFile(file);
    },
  ],
  plupload: [
    ['plupload/js/plupload.full.min.js'],
    (files, size) => {
      const uploader = new window.plupload.Uploader({
        url: '/other',
        browse_button: 'pick',
        chunk_size: size,
        filters: { prevent_empty: false },
      });
      uploader.bind('PostInit', () => uploader.addFile(files));
      uploader.bind('FilesAdded', () => setTimeout(() => uploader.start()));
      uploader.init();
    },
  ],
  blueimp: [
    [
      'jquery3/dist/jquery.js',
      'blueimp-file-upload/js/vendor/jquery.ui.widget.js',
      'blueimp-file-upload/js/jquery.fileupload.js',
    ],
    (files, maxChunkSize) =>
      void window
        .$('body')
        .fileupload({ url: '/other', maxChunkSize })
        .fileupload('add', { files }),
  ],
  filepond: [
    ['filepond/dist/filepond.js'],
    (files, chunkSize) =>
      void window.FilePond.create(document.querySelector('div'), {
        server: '/other',
        allowMultiple: true,
        chunkUploads: true,
        chunkSize,
      }).addFiles(files),
  ],
  'fine-uploader': [
    ['fine-uploader/fine-uploader/fine-uploader.core.js'],
    (files, partSize) =>
      new window.qq.FineUploaderBasic({
        request: { endpoint: '/other' },
        chunking: { enabled: true, partSize },
        validation: { allowEmpty: true },
      }).addFiles(files),
  ],
  'resumable-js': [
    ['resumablejs/resumable.js'],
    (files, chunkSize) => {
      const uploader = new window.Resumable({ target: '/other', chunkSize, minFileSize: 0 });
      uploader.on('filesAdded', () => setTimeout(() => uploader.upload()));
      uploader.addFiles(files);
    },
  ],
  'flow-js': [
    ['@flowjs/flow.js/dist/flow.js'],
    (files, chunkSize) => {
      const uploader = new window.Flow({ target: '/other', chunkSize });
      uploader.addFiles(files);
      uploader.upload();
    },
  ],
  'simple-uploader': [
    ['simple-uploader.js/dist/uploader.js'],
    (files, chunkSize) => {
      const uploader = new window.Uploader({ target: '/other', chunkSize });
      uploader.addFiles(files);
      uploader.upload();
    },
  ],
};

for (const [protocol, [scripts, send]] of Object.entries(UPLOADERS)) {
  test(`the real ${protocol} passes our test server`, async ({ site, page }) => {
    const server = formatServer(protocol);
    site.intercept = server.handle;
    site.folders['/modules/'] = 'test/interop/node_modules';
    site.pages['/'] =
      `<!doctype html><meta charset="utf-8"><input type="file" multiple><button id="pick"></button><div></div>
      ${scripts.map((path) => `<script src="/modules/${path}"></script>`).join('')}`;
    await page.goto(site.origin);
    const paths = [
      await diskFile('large é.bin', 35 * KiB),
      await diskFile('exact.bin', 20 * KiB),
      await diskFile('small.bin', 9),
    ];
    await page.locator('input').setInputFiles(paths);
    await page.evaluate(`(${send})([...document.querySelector('input').files], ${10 * KiB})`);
    await expect.poll(() => server.files.size).toBe(3);
    const stored = [...server.files.values()].sort((a, b) => b.bytes.length - a.bytes.length);
    expect(stored.map(({ bytes }) => bytes)).toEqual(paths.map((path) => readFileSync(path)));
    expect(stored[0].name).toBe('large é.bin');
  });
}

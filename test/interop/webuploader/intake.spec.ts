/* global WebUploader, $ */
import { diskFile } from '../../support/bytes.js';
import { drop } from '../../support/fixtures.js';
import { alike, pick } from './rig.js';

const driven = true;

alike(
  "a file's ruid finds the button that was used, also after compression",
  async ({ page, run }) => {
    await run(async ({ make }) => {
      window.uploader = await make({ pick: '.b', dnd: '#area', compress: { width: 10 } });
    });
    await pick(page.locator('#two .webuploader-pick'), 'b.txt');
    await pick(page.locator('#one .webuploader-pick'), 'a.txt');
    await drop(page.locator('#area'), await diskFile('dropped.txt', 10));
    await page.waitForFunction(() => window.uploader.getFiles().length === 3);
    return run(async ({ send, picture }) => {
      await send(window.uploader, await picture('c.jpg', 40, 40));
      return window.uploader
        .getFiles()
        .map(({ source }) => $(`#rt_${source.ruid}`).parent().attr('id'));
    });
  },
  ['two', 'one', 'one', 'one'],
  { driven },
);

alike(
  'the page hears one click, can prevent it, and can read the input',
  async ({ page, run }) => {
    await run(async ({ make }) => {
      window.heard = [];
      await make({ pick: '#one' });
      $('#one')
        .on('click', () => window.heard.push('click') > 1)
        .on('change', ({ target }) => void window.heard.push(target.files[0].name));
    });
    let dialogs = 0;
    page.on('filechooser', () => dialogs++);
    await page.locator('#one label').click();
    await pick(page.locator('#one label'), 'a.txt');
    await page.waitForFunction(() => window.heard.length > 2);
    return [await page.evaluate('heard'), dialogs];
  },
  [['click', 'click', 'a.txt'], 1],
  { driven },
);

alike(
  'the same file can be picked again',
  async ({ page, run }) => {
    const path = await diskFile('a.txt', 10);
    await run(async ({ make }) => void (window.uploader = await make({ pick: '#one' })));
    for (const count of [1, 2]) {
      await pick(page.locator('#one label'), path);
      await page.waitForFunction(
        (n) => window.uploader.log(/^(fileQueued|error)/).length === n,
        count,
      );
    }
    return page.evaluate(() => window.uploader.log(/^(fileQueued|error)/));
  },
  ['fileQueued a.txt', 'error F_DUPLICATE a.txt'],
  { driven },
);

alike(
  "the overlay covers its button in a table, without WebUploader's styles",
  async ({ make }) => {
    $('link').remove();
    await make({ pick: '#one' });
    const [button, overlay] = [...$('#one').children()].map((one) => one.getBoundingClientRect());
    return ['left', 'top', 'width'].map((side) => Math.abs(button[side] - overlay[side]) < 1);
  },
  [true, true, true],
  { body: '<table style="margin:80px"><tr><td>Label<td><div id="one">Pick</div></table>' },
);

alike(
  'pick takes what jQuery takes',
  async ({ make }) => {
    const uploader = await make({ pick: '.b:eq(1)' });
    uploader.addButton({ id: document.forms[0], innerHTML: $('<b>Bold</b>') });
    uploader.addButton({ id: [$('#one')[0]], button: '<span>Old</span>' });
    uploader.addButton('#absent');
    return [...$('.webuploader-pick')].map((one) => [
      one.parentNode.id,
      one.tagName,
      one.innerHTML,
    ]);
  },
  [
    ['one', 'SPAN', 'One'],
    ['two', 'DIV', 'Two'],
    ['form', 'DIV', '<b>Bold</b>'],
  ],
  { body: '<p id="one" class="b">One<p id="two" class="b">Two</p><form id="form"><input></form>' },
);

alike(
  'extension lists are arrays, patterns and wildcards',
  async ({ make, file }) => {
    const names = ['a.jpg', 'a.JPEG', 'a.png', 'a.tar.gz', 'a.exe'];
    const lists = [['jpg', 'png'], 'jpe?g', 'jpg|png', '(png|gz)', 'tar.gz,', '*', '', null];
    const taken = [];
    for (const extensions of lists) {
      const uploader = await make({ accept: { extensions } });
      uploader.addFiles(names.map((name) => file(name)));
      taken.push(
        uploader
          .getFiles()
          .map(({ ext }) => ext)
          .join(),
      );
    }
    const typed = await make({ pick: '#one', accept: [{ mimeTypes: ['image/*', '.pdf'] }] });
    return [taken, $('#one input').attr('accept'), typed.request('accept-file', file('a.exe'))];
  },
  [
    ['jpg,png', 'jpg,JPEG', 'jpg,png', 'png,gz', 'gz', ...Array(3).fill('jpg,JPEG,png,gz,exe')],
    'image/*,.pdf',
    true,
  ],
);

alike(
  'limits that are set right after create apply, as text too',
  async ({ make, file }) => {
    const uploader = await make({ fileNumLimit: 1 }, (fresh) => {
      fresh.options.fileNumLimit = '3 files';
      fresh.option('fileSingleSizeLimit', '10');
      fresh.option('duplicate', true);
    });
    uploader.addFiles([file('big', '0123456789A'), ...['a', 'a', 'b', 'c'].map((n) => file(n))]);
    return uploader.log(/^(error|fileQueued)/);
  },
  [
    'error F_EXCEED_SIZE 10 big',
    'fileQueued a',
    'fileQueued a',
    'fileQueued b',
    'error Q_EXCEED_NUM_LIMIT 3 c',
  ],
);

alike(
  'a page frees a place from fileQueued, or on hearing that there is none',
  async ({ make, file }) => {
    const uploader = await make({ fileNumLimit: 1 }, (fresh) => {
      fresh.on('fileQueued', (one) => void (one.name === 'bad' && fresh.removeFile(one)));
      fresh.on('error', () => void fresh.removeFile(fresh.getFiles('inited')[0]));
    });
    uploader.addFiles(['bad', 'a', 'b'].map((name) => file(name)));
    return [uploader.log(/^error/), uploader.getFiles('inited').map(({ name }) => name)];
  },
  [['error Q_EXCEED_NUM_LIMIT 1 b'], ['b']],
);

alike(
  "__hash is WebUploader's number, and the page's own decides what a duplicate is",
  async ({ make, file }) => {
    const uploader = await make({}, (fresh) => {
      fresh.on('beforeFileQueued', (one) => void (one.__hash = one.source.source.key));
    });
    const dated = Object.defineProperty(file('报告'), 'lastModifiedDate', { value: 'today' });
    const keyed = (name, key) => Object.assign(file(name), { key });
    uploader.addFiles([dated, keyed('a', 'x'), keyed('a', 'y'), keyed('b', 'x')]);
    return [uploader.getFiles().map(({ __hash }) => __hash), uploader.log(/^error/)];
  },
  [[-12222431651, 'x', 'y'], ['error F_DUPLICATE b']],
);

alike(
  'files that the server has are listed from a wrapper or a bare description',
  async ({ make, file, send, seen }) => {
    const uploader = await make({ fileNumLimit: 3 });
    const { uid } = new WebUploader.Runtime.Runtime();
    const wrapped = (name) => new WebUploader.File(new WebUploader.Lib.File(uid, file(name)));
    const stored = [wrapped('a'), new WebUploader.File({ size: 5 })];
    for (const one of stored) one.setStatus('complete');
    uploader.addFiles([...stored, wrapped('new'), wrapped('over')]);
    await send(uploader);
    return [
      uploader.getFiles().map(({ name, type }) => `${name} ${type}`),
      (await seen()).map(({ filename }) => filename),
      uploader.getStats().successNum,
    ];
  },
  [['a', 'Untitled', 'new'].map((name) => `${name} application/octet-stream`), ['new'], 1],
);

alike(
  'a picture that is dragged from the page is not added',
  async ({ make, file, settle }) => {
    const uploader = await make({ dnd: '#area' });
    for (const name of ['thumbnail.png', 'desktop.png']) {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(file(name));
      if (name === 'thumbnail.png') dataTransfer.setData('text/html', '<img>');
      // A file that a script adds has no entry.
      DataTransferItem.prototype.webkitGetAsEntry = () => ({});
      $('#area')[0].dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }
    await settle();
    return uploader.log(/^fileQueued/);
  },
  ['fileQueued desktop.png'],
);

alike(
  'paste takes the document or the window, and a hook hears wrapped files',
  async ({ make, file }) => {
    const heard = [];
    WebUploader.Uploader.register({ addFile: ([one]) => void heard.push(one.getSource().name) });
    for (const paste of [document, window]) {
      const uploader = await make({ paste });
      const clipboardData = new DataTransfer();
      clipboardData.items.add(file('a.png'));
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      uploader.destroy();
    }
    return heard;
  },
  ['a.png', 'a.png'],
);

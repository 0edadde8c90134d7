import { parseSize } from '@upload-zone/common';
import { expect } from 'chai';
import { picture, sized, textFile } from '../../../../test/support/in-page.js';
import { Uploader } from '../index.js';

/** For each file, `ok` or the error. */
async function verdicts(options, files, key = 'code') {
  const uploader = options instanceof Uploader ? options : new Uploader(options);
  const results = [];
  const stops = [
    uploader.on('add', () => results.push('ok')),
    uploader.on('reject', ({ error }) => results.push(error[key])),
  ];
  await uploader.add(files);
  for (const stop of stops) stop();
  return results;
}
const typed = (name, type) => textFile(name, 'x', { type });
const huge = (name, size) => Object.defineProperty(textFile(name), 'size', { value: size });

it('takes a CSV by its extension, whatever type the system gave it', async () => {
  const files = [
    typed('a.csv', 'application/vnd.ms-excel'),
    typed('B.CSV', ''),
    typed('c', 'text/csv'),
    typed('d.xls', 'application/vnd.ms-excel'),
  ];
  expect(await verdicts({ accept: 'text/csv' }, files)).to.deep.equal([
    'ok',
    'ok',
    'ok',
    'file-type',
  ]);
});

it('matches wildcards and extensions in any case', async () => {
  const accept =
    'image/*, .PDF,.tar.gz,application/vnd.openxmlformats-officedocument.wordprocessingml.document';
  const names = ['a.HEIC', 'b.pdf', 'c.TAR.GZ', 'd.docx', 'e.gz', 'pdf', 'f.pdf.exe'];
  expect(
    await verdicts(
      { accept },
      names.map((name) => typed(name, '')),
    ),
  ).to.deep.equal(['ok', 'ok', 'ok', 'ok', 'file-type', 'file-type', 'file-type']);
});

it('reads sizes as people write them', () => {
  expect(
    ['5MB', '5 MiB', '1.5kb', '3 GiB', '10', '2G'].map((text) => parseSize(text)),
  ).to.deep.equal([5e6, 5 * 2 ** 20, 1500, 3 * 2 ** 30, 10, 2e9]);
});

it('holds limits above 32 bits, and tells two close sizes apart', async () => {
  const files = [huge('a', 3 * 2 ** 30), huge('b', 3 * 2 ** 30 + 1), huge('c', 2 ** 32 + 5)];
  expect(await verdicts({ maxFileSize: '3 GiB' }, files, 'message')).to.deep.equal([
    'ok',
    'The file is 3,221,225,473 bytes; the limit is 3,221,225,472 bytes.',
    'The file is 4.3 GB; the limit is 3.2 GB.',
  ]);
});

it('applies the least size, the total and the app’s own rule', async () => {
  const options = { minFileSize: 2, maxTotalSize: 10, validate: async ({ name }) => name !== 'no' };
  const files = [sized('a', 1), sized('no', 2), sized('b', 6), sized('c', 5), sized('d', 4)];
  expect(await verdicts(options, files)).to.deep.equal([
    'file-too-small',
    'invalid',
    'ok',
    'total-too-large',
    'ok',
  ]);
  expect(
    await verdicts({ validate: () => 'Too plain.' }, [textFile('a')], 'message'),
  ).to.deep.equal(['Too plain.']);
});

it('counts the queue as it is now, existing files included', async () => {
  const uploader = new Uploader({ maxFiles: 2 });
  uploader.addExisting([{ id: '1', name: 'old' }]);
  const [file] = await uploader.add(textFile('a'));
  uploader.remove(file);
  uploader.remove(file);
  expect(await verdicts(uploader, [textFile('b'), textFile('c')])).to.deep.equal([
    'ok',
    'too-many-files',
  ]);
  uploader.setOptions({ maxFiles: 3 });
  expect(await verdicts(uploader, [textFile('c')])).to.deep.equal(['ok']);
});

it('without multiple, only a good new file replaces the old', async () => {
  const uploader = new Uploader({ multiple: false, maxTotalSize: 5 });
  await uploader.add(sized('a', 5));
  expect(await verdicts(uploader, [sized('b', 5), sized('c', 1)])).to.deep.equal([
    'ok',
    'too-many-files',
  ]);
  await uploader.add(sized('d', 6));
  expect(uploader.files.map(({ name }) => name)).to.deep.equal(['b']);
});

it('keeps lookalikes, and reports a true duplicate', async () => {
  const image = (content) => textFile('image.png', content);
  const files = [
    image('1'),
    image('2'),
    { file: image('1'), path: 'x/image.png' },
    { file: image('1'), path: 'y/image.png' },
    image('2'),
  ];
  expect(await verdicts({}, files)).to.deep.equal(['ok', 'ok', 'ok', 'ok', 'duplicate']);
  expect(await verdicts({ allowDuplicates: true }, files)).not.to.include('duplicate');
});

it('applies the rules for dimensions', async () => {
  const files = [
    await picture({ width: 99 }),
    await picture({ height: 301 }),
    await picture(),
    textFile('a.txt'),
  ];
  expect(await verdicts({ imageRules: { minWidth: 100, maxHeight: 300 } }, files)).to.deep.equal([
    'image-too-small',
    'image-too-large',
    'ok',
    'ok',
  ]);
});

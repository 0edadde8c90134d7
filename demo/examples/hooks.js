import { md5 } from 'upload-zone/hash';

const { uploader } = document.querySelector('#hooked');
const log = (line) => {
  document.querySelector('#log').value += `${line}\n`;
};

uploader.hook('before-send-file', async ({ file, signal, skip }) => {
  file.meta.md5 = await md5(file.blob, { signal });
  const reply = await fetch('/uploads?limit=1000', { signal });
  const { files } = await reply.json();
  const known = files.find((one) => one.md5 === file.meta.md5);
  log(`${file.name}: ${known ? 'known, skipped' : 'new'}`);
  if (known) skip(known);
});

uploader.hook('before-send', ({ file, chunk, request }) => {
  request.fields.fileMd5 = file.meta.md5;
  log(`${file.name}: chunk ${chunk.index + 1} of ${chunk.count}`);
});

uploader.hook('after-send-file', ({ file, response }) => {
  if (response.md5 !== file.meta.md5) throw new Error('Damaged.');
  log(`${file.name}: digests agree`);
});

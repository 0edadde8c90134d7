/* global WebUploader, $ */
import 'webuploader/css/webuploader.css';

const load = (src) =>
  new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload })),
  );

/** It has no list of its own, so this draws the one of its getting-started guide. */
export async function mount(root, { chunked, hash, pictures }) {
  await load('/modules/jquery/dist/jquery.min.js');
  await load('/modules/webuploader/dist/webuploader.min.js');
  let digest;
  let made = 0;
  if (hash) {
    // The convention: the digest comes first, since each chunk carries it.
    WebUploader.Uploader.register({
      beforeSendFile: (file) => uploader.md5File(file).then((hex) => (digest = hex)),
    });
  }
  const $list = $('<div>').appendTo(root);
  const uploader = WebUploader.create({
    server: '/discard',
    pick: $('<div>Pick</div>').prependTo(root),
    compress: false,
    chunked: !!chunked,
    chunkSize: chunked,
  });
  uploader.on('fileQueued', (file) => {
    const $row = $(`<div id="${file.id}"><h4></h4><p class="state">Waiting</p></div>`).appendTo(
      $list,
    );
    $row.find('h4').text(file.name);
    if (pictures)
      uploader.makeThumb(file, (_error, src) => $row.append($('<img>').attr('src', src)) && made++);
  });
  uploader.on(
    'uploadProgress',
    (file, share) => void $(`#${file.id} .state`).text(`${Math.round(share * 100)}%`),
  );
  uploader.on('uploadSuccess', (file) => void $(`#${file.id} .state`).text('Uploaded'));
  await new Promise((resolve) => uploader.on('ready', resolve));
  return {
    add: (files) => uploader.addFiles(files),
    upload: () =>
      new Promise((resolve) => uploader.on('uploadFinished', () => resolve(digest)).upload()),
    thumbnails: () => made,
  };
}

import { all } from './count.js';

export async function mount(
  root,
  {
    batch,
    chunked,
    hash,
    parallelChunks,
    restore,
    pictures,
    resize,
    protocol,
    endpoint = '/discard',
  },
) {
  await import(/* @vite-ignore */ `${location.origin}/dist/browser/upload-zone.js`);
  const zone = document.createElement('upload-zone');
  Object.assign(zone, {
    endpoint,
    protocol,
    resize,
    parallelChunks,
    restore,
    name: restore && 'files',
    multiple: true,
    manual: true,
    batchSize: batch,
    chunkSize: chunked,
    layout: pictures ? 'grid' : 'list',
  });
  root.append(zone);
  await zone.updateComplete;

  let digest;
  if (hash) {
    const { md5 } = await import('upload-zone/hash');
    zone.uploader.hook(
      'before-send-file',
      ({ file, signal }) => void (digest = md5(file.blob, { signal })),
    );
    zone.uploader.hook('after-send-file', () => digest);
  }
  return {
    zone,
    add: (files) => zone.addFiles(files).then(() => zone.updateComplete),
    async upload() {
      const { succeeded, failed } = await zone.start();
      if (failed.length) throw failed[0].error;
      return digest ?? succeeded[0].response?.md5;
    },
    thumbnails: () => all(root, 'canvas').length,
  };
}

import Uppy from '@uppy/core';
import '@uppy/core/css/style.min.css';
import Dashboard from '@uppy/dashboard';
import '@uppy/dashboard/css/style.min.css';
import XHRUpload from '@uppy/xhr-upload';

export function mount(target) {
  const uppy = new Uppy()
    .use(Dashboard, { target, inline: true, width: '100%', height: 1400 })
    .use(XHRUpload, { endpoint: '/discard' });
  return {
    add: (files) =>
      uppy.addFiles(files.map((data) => ({ name: data.name, type: data.type, data }))),
    upload: () => uppy.upload().then(() => {}),
    thumbnails: () => uppy.getFiles().filter((file) => file.preview).length,
  };
}

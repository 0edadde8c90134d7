import { Dropzone } from 'dropzone';
import 'dropzone/dist/dropzone.css';

export function mount(root, { batch }) {
  root.className = 'dropzone';
  const dropzone = new Dropzone(root, {
    url: '/discard',
    autoProcessQueue: false,
    ...(batch && { parallelUploads: batch, uploadMultiple: true }),
    maxThumbnailFilesize: 100,
  });
  let made = 0;
  dropzone.on('thumbnail', () => made++);
  return {
    add: (files) => files.forEach((file) => dropzone.addFile(file)),
    upload: () =>
      new Promise((resolve) => {
        dropzone.on('queuecomplete', resolve).options.autoProcessQueue = true;
        dropzone.processQueue();
      }),
    thumbnails: () => made,
  };
}

import { create, registerPlugin } from 'filepond';
import ImagePreview from 'filepond-plugin-image-preview';
import 'filepond-plugin-image-preview/dist/filepond-plugin-image-preview.css';
import 'filepond/dist/filepond.css';

export async function mount(root) {
  registerPlugin(ImagePreview);
  // Without the pause between insertions, which is only there for the animation.
  const pond = create({
    allowMultiple: true,
    instantUpload: false,
    server: '/discard',
    itemInsertInterval: 0,
    imagePreviewHeight: 44,
  });
  pond.appendTo(root);
  await new Promise((resolve) => pond.on('init', resolve));
  return {
    add: (files) => pond.addFiles(files),
    upload: () => pond.processFiles().then(() => {}),
    thumbnails: () => root.querySelectorAll('.filepond--image-bitmap canvas').length,
  };
}

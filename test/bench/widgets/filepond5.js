import { defineFilePond } from 'filepond5';
import { FormPostStore } from 'filepond5/extensions/form-post-store.js';
import { locale } from 'filepond5/locales/en-gb.js';
import { appendEntryImageView, createFilePondEntryList } from 'filepond5/templates';
import { all } from './count.js';

export function mount(root) {
  root.innerHTML = '<file-pond><input type="file" name="file" multiple></file-pond>';
  const [pond] = defineFilePond({
    locale,
    extensions: [[FormPostStore, { url: '/discard' }]],
    EntryListView: { template: appendEntryImageView(createFilePondEntryList()) },
  });
  const when = (check) =>
    new Promise((resolve) =>
      pond.addEventListener('entrieschange', ({ detail }) => check(detail) && resolve()),
    );
  const drawn = new WeakSet();
  const { transferFromImageBitmap } = ImageBitmapRenderingContext.prototype;
  ImageBitmapRenderingContext.prototype.transferFromImageBitmap = function (bitmap) {
    transferFromImageBitmap.call(this, bitmap);
    drawn.add(this.canvas);
  };
  return {
    add(files) {
      const added = when((entries) => entries.length === files.length);
      pond.entries = files;
      return added;
    },
    upload() {
      const stored = when((entries) => entries.every(({ state }) => state.value != null));
      for (const { id } of pond.currentEntries) pond.updateEntry(id, { state: { store: true } });
      return stored;
    },
    thumbnails: () => all(root, 'canvas').filter((canvas) => drawn.has(canvas)).length,
  };
}

import '@vaadin/upload';

export async function mount(root) {
  const upload = Object.assign(document.createElement('vaadin-upload'), {
    target: '/discard',
    noAuto: true,
    uploadFormat: 'multipart',
  });
  root.append(upload);
  await upload.updateComplete;
  return {
    add(files) {
      const dataTransfer = new DataTransfer();
      for (const file of files) dataTransfer.items.add(file);
      const input = upload.shadowRoot.querySelector('input');
      input.files = dataTransfer.files;
      input.dispatchEvent(new Event('change'));
    },
    upload: () =>
      new Promise((resolve) => {
        let left = upload.files.length;
        upload.addEventListener('upload-success', () => --left || resolve());
        upload.uploadFiles();
      }),
  };
}

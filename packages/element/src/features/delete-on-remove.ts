import { warnOnce } from '@upload-zone/common';
import type { UploadFile } from 'upload-zone/core';
import { formValue } from '../form/form-value.js';
import type { Feature, Zone } from '../zone.js';

const NO_WAY =
  'delete-on-remove knows no way to delete on this server. Listen for upload-remove, and look at its reason.';

export function deleteOnRemove(zone: Zone): Feature {
  const { uploader, text } = zone;
  /** These stay on the server until what has replaced them is there too. */
  let replaced: UploadFile[] = [];

  function deleteStored(file: UploadFile): void {
    const value = formValue(file, zone.toValue, false);
    // The page has saved it since, or the server has given the same file to another row.
    if (zone.existing?.some(({ id }) => String(id) === value) || zone.value.includes(value)) return;
    const deleting = uploader.deleteStored(file).then((able) => able || warnOnce(NO_WAY));
    deleting.catch((error: Error) => {
      warnOnce(`${file.name} could not be deleted on the server: ${error.message}`);
      zone.attempt(text.say('notDeleted', { name: file.name }), () => deleting);
    });
  }

  const unsubscribe = [
    uploader.on('remove', ({ file, reason }) => {
      if (file.status !== 'done' || file.existing) return;
      if (reason === 'user') deleteStored(file);
      else if (reason === 'replaced') replaced.push(file);
    }),
    uploader.on('success', ({ file }) => {
      // A picture that is cropped again keeps its `meta`.
      const due = replaced.filter(({ meta }) => !uploader.options.multiple || meta === file.meta);
      replaced = replaced.filter((old) => !due.includes(old));
      due.forEach(deleteStored);
    }),
  ];
  return {
    stop: () => unsubscribe.forEach((stop) => stop()),
    reset() {
      replaced = [];
    },
  };
}

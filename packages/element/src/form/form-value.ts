import { asRecord, warnOnce } from '@upload-zone/common';
import type { UploadFile } from 'upload-zone/core';

const MARKUP = /<[a-z!?/]/i;

function isValue(value: unknown): boolean {
  return (
    typeof value === 'number' || (typeof value === 'string' && value !== '' && !MARKUP.test(value))
  );
}

/** What a form submits for a stored file. */
export function formValue(
  file: UploadFile,
  toValue: ((file: UploadFile) => string) | undefined,
  warn: boolean,
): string {
  const { existing, response, name } = file;
  if (existing) return String(existing.id);
  // A server in the tiny receiver's form lists the one file.
  const { files } = asRecord(response);
  const { id, url, data } = {
    ...(Array.isArray(files) && files.length === 1 && asRecord(files[0])),
    ...asRecord(response),
  };
  let found;
  try {
    found = toValue ? toValue(file) : [response, id, asRecord(data).id, url].find(isValue);
  } catch (error) {
    // The other files' values must still reach the form.
    warnOnce(`toValue threw ${error}`, 'toValue threw');
  }
  if (found != null) return String(found);
  if (warn)
    warnOnce(
      `No value was found in the reply for ${name}, so the form gets that name. Have toValue return one, or set protocol if the server was written for another uploader.`,
      'toValue',
    );
  return name;
}

/** Where an uploaded file's name links to. */
export function linkOf(
  file: UploadFile,
  toLink?: (file: UploadFile) => string | undefined,
): string | undefined {
  try {
    return file.status === 'done' ? toLink?.(file) : undefined;
  } catch (error) {
    warnOnce(`toLink threw ${error}`, 'toLink threw');
  }
}

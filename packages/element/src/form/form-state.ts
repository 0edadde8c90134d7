// What the browser keeps of a zone for Back and Forward, as it keeps a text field's text.

import { asRecord } from '@upload-zone/common';
import type { ExistingFile, UploadFile } from 'upload-zone/core';
import type { ZoneOptions } from '../zone-options.js';
import { linkOf } from './form-value.js';

export interface FormState {
  /** The `existing` that the page had given, as JSON. */
  given: string;
  files: ExistingFile[];
  removed?: string[];
  reordered?: boolean;
}

export function asExisting(
  file: UploadFile,
  id: string,
  toLink: ZoneOptions['toLink'],
  fields?: ExistingFile['fields'],
): ExistingFile {
  const { existing, name, size, type, response } = file;
  const { url } = asRecord(response);
  const preview = type.startsWith('image/') && typeof url === 'string' ? url : undefined;
  return {
    ...(existing ?? { id, name, size, type, preview, url: linkOf(file, toLink) }),
    ...(fields && { fields }),
  };
}

// What the browser keeps of a zone for Back and Forward, as it keeps a text field's text.

import { asRecord } from '@upload-zone/common';
import type { ExistingFile, UploadFile } from 'upload-zone/core';

export interface FormState {
  /** The `existing` that the page had given, as JSON. */
  given: string;
  files: ExistingFile[];
  removed?: string[];
  reordered?: boolean;
}

export function asExisting(
  { existing, name, size, type, response }: UploadFile,
  id: string,
  fields?: ExistingFile['fields'],
): ExistingFile {
  const { url } = asRecord(response);
  const preview = type.startsWith('image/') && typeof url === 'string' ? url : undefined;
  return { ...(existing ?? { id, name, size, type, preview }), ...(fields && { fields }) };
}

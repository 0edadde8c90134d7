import { warnOnce } from '@upload-zone/common';
import type { Fields } from '../http/form-data.js';

/** Adds the fields that a protocol needs, and says so if that takes the place of one of the app's. */
export function overwriteFields(fields: Fields, needed: Fields): Fields {
  for (const [name, value] of Object.entries(needed)) {
    if (fields[name] != null && String(fields[name]) !== String(value)) {
      warnOnce(`The field "${name}" is overwritten by the protocol. Rename it.`);
    }
  }
  return Object.assign(fields, needed);
}

import { classOf, isBlob } from '@upload-zone/common';

/**
 * Text, numbers and booleans are sent as text, and an array as one part for each item.
 * Any other object is sent as an `application/json` part.
 */
export type FieldValue = string | number | boolean | Blob | object | null | undefined;
export type Fields = Record<string, FieldValue>;

export function toFormData(fields: Fields): FormData {
  const form = new FormData();
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) {
      if (value == null) continue;
      if (isBlob(value)) form.append(name, value);
      else if (classOf(value) === 'Date') form.append(name, (value as Date).toISOString());
      else if (typeof value !== 'object') form.append(name, String(value));
      else form.append(name, new Blob([JSON.stringify(value)], { type: 'application/json' }));
    }
  }
  return form;
}

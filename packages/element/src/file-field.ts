import { isRecord, warnOnce } from '@upload-zone/common';

/** An input that each row has. Its value is in the file's `meta`, under its name. */
export interface FileField {
  /** What the upload and the form call it. */
  name: string;
  /** Default: the name. */
  label?: string;
  /** Makes it a choice. */
  options?: (string | { value: string; label: string })[];
  required?: boolean;
  /** What it holds at first. */
  value?: string;
  maxLength?: number;
}

/** From an array, its JSON, or a list of names. A mistake gives a warning, and no fields. */
export function parseFields(given: unknown): FileField[] {
  try {
    const isJson = /^\s*[[{]/.test(String(given));
    const list: unknown =
      typeof given !== 'string' ? given : isJson ? JSON.parse(given) : given.match(/[^\s,]+/g);
    return [list].flat().map((item) => {
      const field = isRecord(item) ? item : { name: item };
      if (typeof field.name !== 'string' || !field.name) throw new TypeError('each needs a name');
      if (field.options && !Array.isArray(field.options))
        throw new TypeError('options is no array');
      return field as unknown as FileField;
    });
  } catch (error) {
    warnOnce(
      `file-fields is ignored (${error}). Give names, or JSON such as [{"name":"caption"}].`,
    );
    return [];
  }
}

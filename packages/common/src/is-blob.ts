/** The built-in class of a value. Unlike `instanceof`, this holds for one from another frame. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isBlob(value: unknown): value is Blob {
  return ['Blob', 'File'].includes(classOf(value));
}

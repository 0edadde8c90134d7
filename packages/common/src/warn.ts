const given = new Set<string>();

/** Tells the developer of a fallback or a set-up mistake, once for each `key`. */
export function warnOnce(message: string, key = message): void {
  if (given.has(key)) return;
  given.add(key);
  console.warn(`upload-zone: ${message}`);
}

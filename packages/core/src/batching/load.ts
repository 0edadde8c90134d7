let loading: Promise<typeof import('./index.js') | undefined> | undefined;

/** Resolves with nothing if the code can't be loaded. Files then go one by one. */
export function loadBatching(): NonNullable<typeof loading> {
  return (loading ??= import('./index.js').catch(() => (loading = undefined)));
}

/** What tells one picked file from another, short of its bytes. It is the same after a reload. */
export interface FileIdentity {
  path: string;
  size: number;
  lastModified: number;
}

/** Of a queued file as it was picked, since a conversion changes its name and size. */
export function identityOf(file: { name: string; path: string; source: File }): FileIdentity {
  const { name, size, lastModified } = file.source;
  return {
    path: file.path.slice(0, file.path.length - file.name.length) + name,
    size,
    lastModified,
  };
}

/** Equal for equal identities, for use as a key. */
export function fingerprintOf({ path, size, lastModified }: FileIdentity): string {
  return `${size}/${lastModified}/${path}`;
}

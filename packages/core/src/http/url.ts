export function absoluteUrl(url: string): URL {
  return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
}

/** A URL that can't be read is left as it is here. The request function reports it. */
export function partOf(url: string, part: 'origin' | 'href'): string {
  try {
    return absoluteUrl(url)[part];
  } catch {
    return url;
  }
}

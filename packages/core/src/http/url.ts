export function absoluteUrl(url: string): URL {
  return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
}

/** A URL that can't be read is its own origin here. The request function reports it. */
export function originOf(url: string): string {
  try {
    return absoluteUrl(url).origin;
  } catch {
    return url;
  }
}

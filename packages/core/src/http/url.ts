function base(): string | undefined {
  return globalThis.document?.baseURI ?? globalThis.location?.href;
}

export function absoluteUrl(url: string): URL {
  return new URL(url, base());
}

/** A URL that can't be read is its own origin here. The request function reports it. */
export function originOf(url: string): string {
  try {
    return absoluteUrl(url).origin;
  } catch {
    return url;
  }
}

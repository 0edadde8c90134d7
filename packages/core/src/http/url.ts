export function absoluteUrl(url: string): URL {
  return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
}

import { attempt } from '@upload-zone/common';

export function absoluteUrl(url: string): URL {
  return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
}

/** A URL that can't be read is left as it is here. The request function reports it. */
export function partOf(url: string, part: 'origin' | 'href'): string {
  return attempt(() => absoluteUrl(url)[part]) ?? url;
}

/** A URL that a reply gave, made absolute, unless it can't be read or leads away from the endpoint's origin. */
export function besideEndpoint(url: unknown, endpoint: string): string | undefined {
  if (typeof url !== 'string') return;
  const base = absoluteUrl(endpoint);
  const given = attempt(() => new URL(url, base));
  return given?.origin === base.origin ? given.href : undefined;
}

export function withQuery(url: string, query: Record<string, unknown>): string {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
  return `${url.split('#')[0]}${url.includes('?') ? '&' : '?'}${new URLSearchParams(pairs)}`;
}

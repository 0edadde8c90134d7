import { warnOnce } from '@upload-zone/common';
import type { Reply, WireRequest } from 'upload-zone/core';
import type { Feature, Zone } from '../zone.js';

/** Laravel's cookie is encrypted JSON, which begins `{"iv":`. */
const LARAVEL_COOKIE = 'eyJpdiI6';

/** Spring Security's cookie is a UUID. */
const SPRING_COOKIE = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const XSRF = 'x-xsrf-token';

/** A token as Spring Security 6 wants it by default: random bytes, and then the token XOR those. */
function masked(token: string): string {
  const mask = crypto.getRandomValues(new Uint8Array(token.length));
  const bytes = [...mask, ...mask.map((byte, at) => byte ^ token.charCodeAt(at))];
  return btoa(String.fromCharCode(...bytes))
    .replace(/\+/g, '-')
    .replace(/\//g, '_');
}

function cookieOf(page: Document, name: string): string | undefined {
  const value = new RegExp(`(?:^|; )${name}=([^;]+)`).exec(page.cookie)?.[1];
  return value && decodeURIComponent(value);
}

/** The page's tokens as they are now, by the header in which each framework expects its own. */
function tokensOf(page: Document): Record<string, string | undefined> {
  const meta = (name: string): string | undefined =>
    page.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
  const field = (name: string): string | undefined =>
    page.querySelector<HTMLInputElement>(`input[name="${name}"]`)?.value;
  const xsrf = cookieOf(page, 'XSRF-TOKEN');
  // Laravel would believe a stale tag before its own fresh cookie. Rails marks its tag as its own.
  const onlyCookie = xsrf?.startsWith(LARAVEL_COOKIE) && !meta('csrf-param');
  const inPage = onlyCookie ? undefined : (meta('csrf-token') ?? field('_token'));
  const spring = meta('_csrf');
  return {
    'x-csrftoken': cookieOf(page, 'csrftoken') ?? field('csrfmiddlewaretoken'),
    [XSRF]: xsrf,
    requestverificationtoken: field('__RequestVerificationToken'),
    'x-csrf-token': inPage ?? field('authenticity_token') ?? field('_csrf'),
    ...(spring && { [meta('_csrf_header')?.toLowerCase() ?? 'x-csrf-token']: spring }),
  };
}

/** The headers that the `csrf` attribute adds to a request. */
function csrfHeaders(
  { url, withCredentials }: WireRequest,
  page: Document,
): Record<string, string> | undefined {
  const { origin } = new URL(url, document.baseURI);
  if (origin !== location.origin) {
    // A storage service, which is sent no credentials of any kind.
    if (withCredentials === false) return;
    warnOnce(
      `csrf sends no token to ${origin}, which isn't this page's origin. If it needs one, set headers.`,
    );
    return;
  }
  const tokens = Object.entries(tokensOf(page)).filter(([, token]) => token);
  if (!tokens.length) {
    warnOnce('csrf found no token. Render your framework’s CSRF field or meta tag in the page.');
  }
  // Without these two, frameworks answer a validation error with a redirect or a page.
  const asksForJson = { accept: 'application/json', 'x-requested-with': 'XMLHttpRequest' };
  return { ...asksForJson, ...Object.fromEntries(tokens) };
}

/** Says what to do about a refusal that a token of the wrong kind may have caused. */
function explain({ status }: Reply, page: Document): void {
  const has = (selector: string): boolean => !!page.querySelector(selector);
  if (status === 422 && has('input[name=authenticity_token]') && !has('meta[name=csrf-token]'))
    warnOnce("Rails may refuse a form's own token at another URL. Add csrf_meta_tags to the page.");
  if ([400, 500].includes(status) && has('input[name=__RequestVerificationToken]'))
    warnOnce(
      'ASP.NET before Core reads __RequestVerificationToken only as a field. Set include-form, or add it to fields.',
    );
}

export function csrf(zone: Zone): Feature {
  // Nothing in a page tells which form its Spring Security wants, so a 403 has the other one tried.
  let wantsMasked = false;
  const springToken = (): string | undefined =>
    SPRING_COOKIE.exec(cookieOf(zone.ownerDocument, 'XSRF-TOKEN') ?? '')?.[0];
  const stop = zone.uploader.intercept({
    headersFor(request) {
      const headers = csrfHeaders(request, zone.ownerDocument);
      const token = springToken();
      const isBare = token && headers?.[XSRF] === token;
      return isBare && wantsMasked ? { ...headers, [XSRF]: masked(token) } : headers;
    },
    onReply(reply, { headers = {} }) {
      explain(reply, zone.ownerDocument);
      const token = springToken();
      if (reply.status !== 403 || !token || !headers[XSRF]) return false;
      wantsMasked = headers[XSRF] === token;
      return true;
    },
  });
  return { stop };
}

import { warnOnce } from '@upload-zone/common';
import type { WireRequest } from 'upload-zone/core';

/** Laravel's cookie is encrypted JSON, which begins `{"iv":`. */
const LARAVEL_COOKIE = 'eyJpdiI6';

/** The page's tokens as they are now, by the header in which each framework expects its own. */
function tokensOf(page: Document): Record<string, string | undefined> {
  const meta = (name: string): string | undefined =>
    page.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
  const field = (name: string): string | undefined =>
    page.querySelector<HTMLInputElement>(`input[name="${name}"]`)?.value;
  const cookie = (name: string): string | undefined => {
    const value = new RegExp(`(?:^|; )${name}=([^;]+)`).exec(page.cookie)?.[1];
    return value && decodeURIComponent(value);
  };
  const xsrf = cookie('XSRF-TOKEN');
  // Laravel would believe a stale tag before its own fresh cookie. Rails marks its tag as its own.
  const onlyCookie = xsrf?.startsWith(LARAVEL_COOKIE) && !meta('csrf-param');
  const inPage = onlyCookie ? undefined : (meta('csrf-token') ?? field('_token'));
  const spring = meta('_csrf');
  return {
    'x-csrftoken': cookie('csrftoken') ?? field('csrfmiddlewaretoken'),
    'x-xsrf-token': xsrf,
    'x-csrf-token': inPage ?? field('authenticity_token') ?? field('_csrf'),
    ...(spring && { [meta('_csrf_header')?.toLowerCase() ?? 'x-csrf-token']: spring }),
  };
}

/** The headers that the `csrf` attribute adds to a request. */
export function csrfHeaders(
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

import { extensionsOf } from '@upload-zone/common';
import { datedName } from '../../text/dated-name.js';

const PARAMETER = /(?:^|;)\s*([\w*]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g;
/** These name the program that answers, not the file. */
const SCRIPTS = /^(php\d?|aspx?|ashx|axd|jspx?|jsf|do|action|cgi|cfm)$/;
/** Types whose name tells their extension. */
const TELLING =
  /^(image|video|audio)\/|[/.-](pdf|zip|gzip|json|csv|html|plain|msword|excel|powerpoint|document|sheet|presentation)$/;

/** A header's characters are its bytes, and servers escape some of those with a %. */
function decode(value: string, charset = 'utf-8'): string {
  const raw = value.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  try {
    return new TextDecoder(charset, { fatal: true }).decode(
      Uint8Array.from(raw, (char) => char.charCodeAt(0)),
    );
  } catch {
    return value;
  }
}

function nameIn(disposition: string): string | undefined {
  const values = new Map(
    Array.from(disposition.matchAll(PARAMETER), ([, key, quoted, bare]) => [
      key!.toLowerCase(),
      quoted?.replace(/\\(["\\])/g, '$1') ?? bare!.trim(),
    ]),
  );
  const [, charset, encoded] = /^([\w-]+)'.*?'(.+)/.exec(values.get('filename*') ?? '') ?? [];
  return encoded ? decode(encoded, charset) : decode(values.get('filename') ?? '');
}

/** As a browser's download would be named: by the site, or else after the link and the type. Never a path. */
export function nameFor(url: URL, type = '', disposition = ''): string {
  const fitting = TELLING.test(type) ? extensionsOf(type) : [];
  if (url.protocol === 'data:') return type ? datedName('image', fitting[0] ?? 'bin') : 'image';
  const given = nameIn(disposition);
  const name =
    (given || decode(url.pathname.split('/').pop()!)).replace(/.*[/\\]/s, '').trim() ||
    url.hostname.replace(/\./g, '-');
  if (!fitting.length) return name;
  const extension = /\.([a-z][a-z\d]{0,6}|7z|3gp)$/i.exec(name)?.[1]!.toLowerCase();
  if (!extension) return `${name}.${fitting[0]}`;
  // Many sites answer a link to a JPEG with a WebP.
  const isOtherPicture = type.startsWith('image/') && extensionsOf('image/*').includes(extension);
  const isWrong =
    !given && !fitting.includes(extension) && (SCRIPTS.test(extension) || isOtherPicture);
  return isWrong ? name.slice(0, -extension.length) + fitting[0] : name;
}

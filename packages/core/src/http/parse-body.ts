import { asRecord, attempt } from '@upload-zone/common';

/** What PHP prints in the middle of a reply, as text or as HTML, and HTML comments. */
const NOISE =
  /(^|<br \/>\s*<b>)(PHP )?(Warning|Notice|Deprecated|Strict Standards)[<:][^]*? on line (<b>)?\d+(<\/b><br \/>)?|<!--.*?-->/gm;
/** A JSON object that ends the reply, after a framework's own rendering of a warning. */
const LAST_OBJECT = />\s*(\{\s*".*\})$/s;
/** A number, with its key if that is `id`. Strings match too, so that digits in them are passed over. */
const TOKEN = /("id"\s*:\s*)?(-?\d[\d.eE+-]*)|"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** A reply's JSON, or else its text, without the noise that servers put around either. */
export function parseBody(text: string): unknown {
  // This trims byte-order marks too.
  const trimmed = text.trim();
  const whole = parseJson(trimmed);
  if (whole !== undefined) return whole;
  const clean = trimmed.replace(NOISE, '').trim();
  const plain = clean.startsWith('<') ? text : clean;
  return parseJson(clean) ?? parseJson(LAST_OBJECT.exec(clean)?.[1] ?? '') ?? plain;
}

/** An id stays text if a number would change it, as it would Java's 64-bit ones. */
function parseJson(text: string): unknown {
  const keepExact = (token: string, idKey = '', digits?: string): string => {
    if (!digits) return token;
    const tooLong = /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits));
    const changed = (idKey || digits === text) && String(Number(digits)) !== digits;
    return tooLong || changed ? `${idKey}"${digits}"` : token;
  };
  return attempt((): unknown => JSON.parse(text.replace(TOKEN, keepExact)));
}

/** The reply's items, if it has one for each file. */
export function listIn(body: unknown): unknown[] | undefined {
  return [body, asRecord(body).files].find(Array.isArray);
}

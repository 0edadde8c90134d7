import { textOf } from '@upload-zone/common';
import { UploadError } from '../../errors.js';

const LONGEST_REASON = 200;
/** Error codes that a new attempt, with a new signature, can cure. */
const CURABLE = /<Code>(BadDigest|RequestTimeout|IncompleteBody|ExpiredToken)<|expired/i;

/** The `Message` of an XML error, or else its `Code` as a sentence. */
function reasonIn(xml: string): string | undefined {
  // Azure adds lines with the request's id and time.
  const message = textOf(xml, 'Message')?.trim().split('\n')[0];
  const code = textOf(xml, 'Code')?.replace(
    /([a-z])([A-Z])/g,
    (_, last: string, first: string) => `${last} ${first.toLowerCase()}`,
  );
  return (message || (code && `${code}.`))?.slice(0, LONGEST_REASON);
}

/**
 * Gives a storage service's error its own words, and says whether to try again. Some services call
 * an expired signature plain "AccessDenied", so a `firstDenial` is forgiven.
 */
export function storageError(error: unknown, firstDenial: boolean): unknown {
  if (!(error instanceof UploadError) || !error.status) return error;
  const { code, status, body } = error;
  const xml = typeof body === 'string' ? body : '';
  if (firstDenial || CURABLE.test(xml)) error.retryable = true;
  const reason = code === 'http' && !error.unconfirmed && reasonIn(xml);
  return reason ? Object.assign(error, { message: reason, details: { status, reason } }) : error;
}

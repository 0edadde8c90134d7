import { isRecord, warnOnce } from '@upload-zone/common';
import { UploadError } from '../errors.js';
import { unconfirmed, type Reply, type WireRequest } from './request.js';
import { reasonIn } from './server-reason.js';

/** A proxy's or CDN's words for a server that it could not reach, or that didn't answer. */
export const GATEWAY_ERRORS = [502, 503, 504, 520, 521, 522, 523, 524];
const GATEWAY_TIMEOUTS = [504, 524];
const TRANSIENT = [408, 429, 500, ...GATEWAY_ERRORS];
/** PHP answers 200 after both, if it is set to show errors. */
const PHP_DROPPED_BODY = /POST Content-Length of \d+ bytes exceeds/;
const PHP_LOST_FILE = /(^|<b>)((Fatal|Parse) error(<\/b>)?: |Warning\S* +move_uploaded_file)/m;

function retryAfter(header = ''): number | undefined {
  const ms = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

/** Throws unless the reply is a success. `verdict` is the app's word on a 2xx reply. */
export function checkReply(
  request: WireRequest,
  reply: Reply,
  verdict?: boolean | string | void,
): Reply {
  const { status, statusText, body, text } = reply;
  if (verdict === true) return reply;
  const facts = { status, statusText, headers: reply.headers, body };
  const ok = status >= 200 && status < 300;
  const failure = ok && verdict == null && request.failureIn?.(reply);
  if (failure) verdict = failure === true ? false : failure;
  if (reply.redirected) {
    warnOnce(
      `${request.url} was redirected to ${reply.url}. Use that URL, or set isSuccess.`,
      'redirected',
    );
    // A redirect may have dropped the body, so a 200 after one proves nothing.
    if (status < 400)
      throw new UploadError(
        'redirected',
        "The server redirected the upload, and didn't confirm it.",
        facts,
      );
  }
  if (GATEWAY_TIMEOUTS.includes(status) && !request.repeatable) throw unconfirmed('http', facts);

  // JSON may quote such words.
  const printed = isRecord(body) && /^\s*[{[]/.test(text) ? '' : text;
  const dropped = PHP_DROPPED_BODY.test(printed);
  const phpFailed = dropped || PHP_LOST_FILE.test(printed);
  if (ok && !phpFailed && verdict !== false && typeof verdict !== 'string') return reply;

  const reason = verdict || (!(ok && phpFailed) && reasonIn(body));
  let fallback = ok ? 'The server refused the file.' : `The server answered with error ${status}.`;
  if (status === 413 || dropped) fallback = 'The file is too large for the server.';
  throw new UploadError(ok ? 'refused' : 'http', reason || fallback, {
    ...facts,
    retryable: TRANSIENT.includes(status),
    retryAfter: retryAfter(reply.headers['retry-after']),
    details: reason ? { status, reason } : { status },
  });
}

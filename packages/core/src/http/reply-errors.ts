import { asRecord } from '../../../common/src/is-record.js';
import { UploadError } from '../errors.js';
import type { Reply } from './request.js';

const LONGEST_MESSAGE = 200;
const TRANSIENT = [408, 429, 500, 502, 503, 504];

/** The server's own words, if they are short and not a web page. */
function serverMessage(body: unknown): string | undefined {
  const { error, message, msg, detail } = asRecord(body);
  return [asRecord(error).message, message, msg, detail, error, body]
    .map((text) => (typeof text === 'string' ? text.trim() : ''))
    .find((text) => text && text.length <= LONGEST_MESSAGE && !text.startsWith('<'));
}

function retryAfter(header = ''): number | undefined {
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

/** Throws unless the reply is a success. `verdict` is the app's word on a 2xx reply. */
export function checkReply(reply: Reply, verdict?: boolean | string | void): Reply {
  const { status, body } = reply;
  if (verdict === true) return reply;
  // A redirect may have dropped the body, so a 200 after one proves nothing.
  if (reply.redirected && status < 400) {
    throw new UploadError(
      'redirected',
      'The upload was redirected. You may need to sign in again.',
      {
        status,
        body,
      },
    );
  }
  const ok = status >= 200 && status < 300;
  if (ok && verdict !== false && typeof verdict !== 'string') return reply;

  const reason = verdict || serverMessage(body);
  const fallback = ok
    ? 'The server refused the file.'
    : status === 413
      ? 'The file is too large for the server.'
      : `The server answered with error ${status}.`;
  throw new UploadError(ok ? 'refused' : 'http', reason ?? fallback, {
    status,
    statusText: reply.statusText,
    body,
    // 52x are a CDN's words for an origin that it could not reach.
    retryable: TRANSIENT.includes(status) || (status >= 520 && status < 525),
    retryAfter: retryAfter(reply.headers['retry-after']),
    details: reason ? { status, reason } : { status },
  });
}

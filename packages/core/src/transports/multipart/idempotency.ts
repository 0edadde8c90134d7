import type { Exchange } from '../../contract.js';
import { UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import type { Reply, WireRequest } from '../../http/request.js';
import { partOf } from '../../http/url.js';
import { serverCode } from '../description.js';

const HEADER = 'Idempotency-Key';
const ABOUT_THE_KEY = /idempoten/i;

/** URLs that have sent a key back, which is their promise to honour keys. */
const honouring = new Set<string>();

/** What has become of the requests with one key. */
interface History {
  /** An attempt has had no reply, so the server may still be at work on it. */
  unanswered?: boolean;
  /** What was sent when the server refused it. A server may hold a key to that payload. */
  refused?: string;
  renewals: number;
}

const histories = new WeakMap<UploadFile, Map<string, History>>();

export interface Keyed {
  file: UploadFile;
  /** The same for each attempt at the same bytes. */
  key: string;
  /** Differs if what is sent does. */
  payload: string;
}

/** Adds the key for the page's own origin. Another's CORS rules might not allow the header. */
export async function exchangeWithKey(
  exchange: Exchange,
  request: WireRequest,
  { file, key, payload }: Keyed,
): Promise<Reply> {
  const { url, headers = {} } = request;
  const name = HEADER.toLowerCase();
  const appHasOne = Object.keys(headers).some((other) => other.toLowerCase() === name);
  if (appHasOne || partOf(url, 'origin') !== globalThis.location?.origin) return exchange(request);

  const byKey = histories.get(file) ?? new Map<string, History>();
  const history = byKey.get(key) ?? { renewals: 0 };
  histories.set(file, byKey.set(key, history));
  if ((history.refused ?? payload) !== payload) history.renewals++;
  history.refused = undefined;
  try {
    const reply = await exchange({
      ...request,
      headers: {
        ...headers,
        [HEADER]: `"${key}${history.renewals ? `~${history.renewals}` : ''}"`,
      },
      repeatable: request.repeatable || honouring.has(url),
    });
    if (reply.headers[name]) honouring.add(url);
    byKey.delete(key);
    return reply;
  } catch (error) {
    learnFrom(error, history, payload);
    throw error;
  }
}

/** As the IETF's draft has it, a 409 means "still running", and a 422 "used with another payload". */
function learnFrom(error: unknown, history: History, payload: string): void {
  if (!(error instanceof UploadError) || !error.status || error.status > 500) {
    history.unanswered = true;
    return;
  }
  const { status, body } = error;
  const aboutTheKey = ABOUT_THE_KEY.test(JSON.stringify(body));
  // Our receiver's conflicts are about other things.
  const isOurs = /^(conflict|owner-changed)$/.test(serverCode(error) ?? '');
  if (status === 409 && !isOurs && (history.unanswered || aboutTheKey)) error.retryable = true;
  else if (!error.retryable && !isOurs)
    history.refused = status === 422 && aboutTheKey ? '' : payload;
}

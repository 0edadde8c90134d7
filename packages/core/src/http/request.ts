import { UploadError, type UploadErrorInit } from '../errors.js';

/** What `send` takes, where only `url` is required, and what a transport gives to `exchange`. */
export interface WireRequest {
  url: string;
  method: string;
  headers?: Record<string, string>;
  body?: Blob | FormData | URLSearchParams | string;
  /** Send cookies to another origin. */
  withCredentials?: boolean;
  /** In place of the option, for this request. */
  idleTimeout?: number;
  /** In place of the option, for this request. */
  replyTimeout?: number;
  /** It does no harm if the server acts on it twice. Default: true, unless it is a POST or PATCH. */
  repeatable?: boolean;
  /** @internal Finds a failure in a 2xx reply: true, or its reason. `isSuccess` can overrule it. */
  failureIn?(reply: Reply): boolean | string | undefined;
}

export interface Reply {
  status: number;
  statusText: string;
  /** Names are in lower case. */
  headers: Record<string, string>;
  text: string;
  /** Parsed if it is JSON, whatever its label; else the text. */
  body: unknown;
  redirected: boolean;
  /** @internal Where a redirect led, if that is known. */
  url?: string;
  /** @internal It came over HTTP/2 or 3. */
  multiplexed?: boolean;
  /** @internal The browser sent the request twice, as it does when a reused connection breaks. */
  resent?: boolean;
}

/** Makes one request. It rejects only when there is no reply. */
export type RequestFunction = (
  request: WireRequest,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
) => Promise<Reply>;

export function noReply(code: 'network' | 'timeout', cause?: unknown): UploadError {
  const message =
    code === 'network'
      ? 'The server could not be reached. Check the connection.'
      : 'The server stopped responding.';
  return new UploadError(code, message, { retryable: true, cause });
}

/** The body went out and nothing came back, so to send it again might store it twice. */
export function unconfirmed(code: 'timeout' | 'http', init?: UploadErrorInit): UploadError {
  const message = "The server didn't answer, but may have the file. Check before you retry.";
  return new UploadError(code, message, { ...init, retryable: false, unconfirmed: true });
}

import { UploadError } from '../errors.js';

export interface WireRequest {
  url: string;
  method: string;
  headers?: Record<string, string>;
  body?: Blob | FormData | URLSearchParams | string;
  withCredentials?: boolean;
  idleTimeout?: number;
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
}

/** Makes one request. It rejects only when there is no reply. */
export type RequestFunction = (
  request: WireRequest,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
) => Promise<Reply>;

export function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function noReply(code: 'network' | 'timeout', cause?: unknown): UploadError {
  const message =
    code === 'network'
      ? 'The server could not be reached. Check the connection.'
      : 'The server stopped responding.';
  return new UploadError(code, message, { retryable: true, cause });
}

import { UploadError } from '../errors.js';
import { abortable } from '../async/signals.js';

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

/** Makes one request for a transport. It rejects with an `UploadError` unless the reply is a success. */
export type Exchange = (request: WireRequest) => Promise<Reply>;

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

/** Only silence counts, so a slow upload may take as long as it needs. */
export function idleTimer(
  ms: number | undefined,
  onIdle: (error: UploadError) => void,
): { touch(): void; stop(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => clearTimeout(timer);
  const touch = (): void => {
    stop();
    if (ms) timer = setTimeout(() => onIdle(noReply('timeout')), ms);
  };
  touch();
  return { touch, stop };
}

export const sendRequest: RequestFunction = (request, signal, onProgress) => {
  if (typeof XMLHttpRequest === 'undefined') {
    return import('./fetch-request.js').then((m) => m.fetchRequest(request, signal, onProgress));
  }
  return abortable<Reply>(signal, (resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    xhr.withCredentials = !!request.withCredentials;
    for (const [name, value] of Object.entries(request.headers ?? {})) {
      xhr.setRequestHeader(name, value);
    }
    const idle = idleTimer(request.idleTimeout, reject);
    xhr.onprogress = idle.touch;
    if (onProgress) {
      xhr.upload.onprogress = ({ loaded, total }) => {
        idle.touch();
        if (total) onProgress(loaded / total);
      };
    }
    // The browser itself aborts requests, for example when the Stop button is pressed.
    xhr.onerror = xhr.onabort = () => reject(noReply('network'));
    xhr.onload = () => resolve(toReply(xhr, request.url));
    xhr.send(request.body);
    return () => {
      idle.stop();
      xhr.onabort = xhr.upload.onprogress = null;
      if (xhr.readyState < XMLHttpRequest.DONE) xhr.abort();
    };
  });
};

export function absoluteUrl(url: string): URL {
  return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
}

function toReply(xhr: XMLHttpRequest, url: string): Reply {
  const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm);
  // The scheme is left out because HSTS and CSP upgrade it without asking the server.
  const place = ({ hostname, pathname, search }: URL): string => hostname + pathname + search;
  return {
    status: xhr.status,
    statusText: xhr.statusText,
    headers: Object.fromEntries(Array.from(lines, (line) => line.slice(1))),
    text: xhr.responseText,
    body: parseBody(xhr.responseText),
    redirected: !!xhr.responseURL && place(new URL(xhr.responseURL)) !== place(absoluteUrl(url)),
  };
}

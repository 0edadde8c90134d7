import { asRecord, isBlob, throwIfAborted } from '@upload-zone/common';
import { UploadError } from '../errors.js';
import { parseBody } from './parse-body.js';
import { noReply, unconfirmed, type RequestFunction } from './request.js';
import { silenceTimer } from './silence-timer.js';
import { partOf } from './url.js';

/** The request function where there is no XHR: Node and service workers. */
export const fetchRequest: RequestFunction = async (request, signal, onProgress) => {
  if (!/^\w+:/.test(partOf(request.url, 'href'))) {
    throw new UploadError('no-endpoint', `Without a page, "${request.url}" must be a full URL.`);
  }
  const headers = new Headers(request.headers);
  const { body } = request;
  const hasBytes = isBlob(body) || body instanceof FormData;
  // Browsers stream a body only over HTTP/2. Unstreamed, a slow upload looks like a silent one.
  const streams = hasBytes && !('WorkerGlobalScope' in globalThis);
  const fetching = new AbortController();
  const abort = (): void => fetching.abort();
  let silence: UploadError | undefined;
  const timer = silenceTimer(request, (error) => {
    silence = error;
    abort();
  });
  signal.addEventListener('abort', abort);
  if (!hasBytes) timer.sent();
  else if (!streams) timer.stop();
  const onSent = (fraction: number): void => {
    if (fraction < 1) timer.touch();
    else timer.sent();
    onProgress?.(fraction);
  };
  try {
    throwIfAborted(signal);
    const response = await fetch(request.url, {
      method: request.method,
      body: streams ? await countedStream(body, headers, onSent) : body,
      headers,
      credentials: request.withCredentials ? 'include' : 'same-origin',
      redirect: 'manual',
      signal: fetching.signal,
      ...{ duplex: 'half' },
    });
    const text = await response.text();
    const { status, statusText } = response;
    return {
      status,
      statusText,
      headers: Object.fromEntries(response.headers),
      text,
      body: parseBody(text),
      url: response.headers.get('location') ?? 'another URL',
      redirected: response.type === 'opaqueredirect' || (status >= 300 && status < 400),
    };
  } catch (error) {
    throwIfAborted(signal);
    if (silence) throw silence;
    // Node stops waiting for a reply after five minutes, whatever we ask.
    const unanswered = asRecord(asRecord(error).cause).code === 'UND_ERR_HEADERS_TIMEOUT';
    throw unanswered && !request.repeatable ? unconfirmed('timeout') : noReply('network', error);
  } finally {
    timer.stop();
    signal.removeEventListener('abort', abort);
  }
};

async function countedStream(
  body: Blob | FormData,
  headers: Headers,
  onSent: (fraction: number) => void,
): Promise<ReadableStream<Uint8Array>> {
  const encoded = new Response(body);
  const type = encoded.headers.get('content-type');
  if (type && !headers.has('content-type')) headers.set('content-type', type);
  // PHP and S3 need the length up front.
  const total = isBlob(body) ? body.size : await encodedLength(body);
  headers.set('content-length', String(total));
  let sent = 0;
  return encoded.body!.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(piece, controller) {
        controller.enqueue(piece);
        sent += piece.length;
        onSent(sent / total);
      },
    }),
  );
}

/** Encodes the form with its files emptied, so that none of them is read. */
async function encodedLength(form: FormData): Promise<number> {
  const hollow = new FormData();
  let fileBytes = 0;
  for (const [name, value] of form) {
    if (typeof value !== 'string') fileBytes += value.size;
    hollow.append(name, typeof value === 'string' ? value : new File([], value.name, value));
  }
  return fileBytes + (await new Response(hollow).arrayBuffer()).byteLength;
}

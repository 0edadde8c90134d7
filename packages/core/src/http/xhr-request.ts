import { abortable } from '@upload-zone/common';
import { parseBody } from './parse-body.js';
import { noReply, type Reply, type RequestFunction } from './request.js';
import { latestTiming } from './resource-timing.js';
import { silenceTimer } from './silence-timer.js';
import { absoluteUrl, partOf } from './url.js';

const SAME_START_MS = 20;

/** The request function of pages and workers. Only XHR reports an upload's progress. */
export const xhrRequest: RequestFunction = (request, signal, onProgress) => {
  return abortable<Reply>(signal, (resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    xhr.withCredentials = !!request.withCredentials;
    for (const [name, value] of Object.entries(request.headers ?? {})) {
      xhr.setRequestHeader(name, value);
    }
    const silence = silenceTimer(request, reject);
    let movedAt = Infinity;
    xhr.onprogress = silence.touch;
    if (onProgress) {
      xhr.upload.onload = silence.sent;
      xhr.upload.onprogress = ({ loaded, total }) => {
        silence.touch();
        if (loaded) movedAt = Math.min(movedAt, performance.now());
        if (total) onProgress(loaded / total);
      };
    } else {
      // Such a body is small, and to watch it would force a CORS preflight.
      silence.sent();
    }
    // The browser itself aborts requests, for example when the Stop button is pressed.
    xhr.onerror = () => reject(noReply('network'));
    xhr.onabort = xhr.onerror as typeof xhr.onabort;
    xhr.onload = () =>
      resolve({ ...toReply(xhr, request.url), ...linkFacts(xhr, sentAt, movedAt) });
    latestTiming();
    const sentAt = performance.now();
    xhr.send(request.body);
    return () => {
      silence.stop();
      xhr.onabort = null;
      xhr.upload.onprogress = null;
      if (xhr.readyState < XMLHttpRequest.DONE) xhr.abort();
    };
  });
};

function linkFacts(xhr: XMLHttpRequest, sentAt: number, movedAt: number): Partial<Reply> {
  const timing = latestTiming();
  if (!timing || partOf(timing.name, 'origin') !== partOf(xhr.responseURL, 'origin')) return {};
  const isThisOne = Math.abs(timing.startTime - sentAt) < SAME_START_MS;
  return {
    multiplexed: /^h[23]/.test(timing.nextHopProtocol),
    // Bytes had left before the request that was answered began.
    resent: isThisOne && movedAt < timing.requestStart,
  };
}

function toReply(xhr: XMLHttpRequest, url: string): Reply {
  const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm);
  // The scheme is left out because HSTS and CSP upgrade it without asking the server.
  // So is a query that isn't ASCII, which XHR writes in the page's encoding.
  const place = ({ host, pathname, search }: URL): string =>
    host + pathname + (/[^ -~]/.test(url) ? '' : search);
  return {
    status: xhr.status,
    statusText: xhr.statusText,
    headers: Object.fromEntries(Array.from(lines, (line) => line.slice(1))),
    text: xhr.responseText,
    body: parseBody(xhr.responseText),
    url: xhr.responseURL,
    redirected: !!xhr.responseURL && place(new URL(xhr.responseURL)) !== place(absoluteUrl(url)),
  };
}

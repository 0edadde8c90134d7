import { abortable } from '../async/signals.js';
import { idleTimer } from './idle-timer.js';
import { noReply, parseBody, type Reply, type RequestFunction } from './request.js';
import { absoluteUrl } from './url.js';

/** The request function of pages and workers. Only XHR reports an upload's progress. */
export const xhrRequest: RequestFunction = (request, signal, onProgress) => {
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
    xhr.onerror = () => reject(noReply('network'));
    xhr.onabort = () => reject(noReply('network'));
    xhr.onload = () => resolve(toReply(xhr, request.url));
    xhr.send(request.body);
    return () => {
      idle.stop();
      xhr.onabort = null;
      xhr.upload.onprogress = null;
      if (xhr.readyState < XMLHttpRequest.DONE) xhr.abort();
    };
  });
};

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

import { fetchRequest } from './fetch-request.js';
import type { RequestFunction } from './request.js';
import { xhrRequest } from './xhr-request.js';

/** The one request function, for every transport. */
export const sendRequest: RequestFunction = (...request) =>
  (typeof XMLHttpRequest === 'undefined' ? fetchRequest : xhrRequest)(...request);

import { onDemand } from '../../../common/src/on-demand.js';
import type { RequestFunction } from './request.js';
import { xhrRequest } from './xhr-request.js';

const loadFetch = onDemand('fetch', () => import('./fetch-request.js'));

/** The one request function, for every transport. */
export const sendRequest: RequestFunction = (request, signal, onProgress) => {
  if (typeof XMLHttpRequest !== 'undefined') return xhrRequest(request, signal, onProgress);
  return loadFetch().then(({ fetchRequest }) => fetchRequest(request, signal, onProgress));
};

// The promises that a page gets are its own jQuery's, whose `then` differs by version.

import * as own from '../deferred.js';
import { getDollar } from './dollar.js';

export function Deferred(start?: (deferred: own.LegacyDeferred) => void): own.LegacyDeferred {
  return (getDollar()?.Deferred ?? own.Deferred)(start) as own.LegacyDeferred;
}

export function forPage(promise: own.LegacyPromise): own.LegacyPromise {
  const deferred = Deferred();
  promise.progress(deferred.notify).done(deferred.resolve).fail(deferred.reject);
  return deferred.promise();
}

export function when(...items: unknown[]): own.LegacyPromise {
  return forPage(own.when(...items));
}

import { textOf } from '@upload-zone/common';
import { ReceiverError } from '../../errors.js';

/** Ceph says NoSuchKey for an upload too. */
const MISSING = ['NoSuchUpload', 'NoSuchKey'];
const TRANSIENT = [
  'RequestTimeout',
  'SlowDown',
  'OperationAborted',
  'ConditionalRequestConflict',
  'ExpiredToken',
  'TokenRefreshRequired',
];

export const noSuchUpload = (): ReceiverError =>
  new ReceiverError('no-such-upload', 'The upload is unknown, or has expired.');

export function unreachable(cause: unknown): never {
  throw new ReceiverError('store-unavailable', 'The storage service could not be reached.', cause);
}

/** What the bucket's failure means: missing, passing, or final. `permission` is what the request needs. */
export function bucketError(status: number, xml: string, permission: string): ReceiverError {
  const code = textOf(xml, 'Code');
  if (MISSING.includes(code!)) return noSuchUpload();
  const answered = `The storage service answered ${code ?? status}.`;
  // An error inside a 200 is a completion that broke off.
  const transientStatus =
    status < 300 || [408, 429].includes(status) || (status >= 500 && status !== 501);
  if (transientStatus || TRANSIENT.includes(code!))
    return new ReceiverError('store-unavailable', answered, xml);

  // Other 403s are about the keys themselves. The reply to a HEAD has no code.
  const denied = status === 403 && (!code || code === 'AccessDenied');
  const cure = denied
    ? `The server's key needs the permission ${permission}.`
    : "Check the server's bucketUrl, region and keys.";
  return Object.assign(new ReceiverError('refused', `${answered} ${cure}`, xml), {
    needsOperator: true,
  });
}

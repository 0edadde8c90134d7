import { asRecord, untilAborted } from '@upload-zone/common';
import type { SignedUpload, Transfer } from '../contract.js';
import { UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';
import { noReply } from '../http/request.js';

/** What `fetch` says when it gets no reply, in Chromium, Firefox, Safari and Node. */
const NO_REPLY = /^(Failed to fetch|NetworkError|Load failed|fetch failed)/;

export function checkSigned(given: unknown, from: string): SignedUpload {
  const { url, method = 'PUT' } = asRecord(given);
  if (url && typeof url === 'string' && /^(PUT|POST)$/i.test(String(method)))
    return given as SignedUpload;
  const message = `${from} must give { url, method }, with PUT or POST as the method.`;
  throw new UploadError('bad-reply', message, { body: given });
}

/** Calls the option `sign`. A request of its own that fails is retried like one of ours. */
export async function askSign(
  { options, signal }: Transfer,
  file: UploadFile,
): Promise<SignedUpload> {
  try {
    return checkSigned(await untilAborted(signal, () => options.sign!(file)), '"sign"');
  } catch (error) {
    const { name, message } = asRecord(error);
    throw name === 'TypeError' && NO_REPLY.test(String(message))
      ? noReply('network', error)
      : error;
  }
}

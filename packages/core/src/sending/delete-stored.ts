import { sleep } from '@upload-zone/common';
import { toUploadError } from '../errors.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { sendControl } from './attempt.js';
import { backoff } from './backoff.js';

const ATTEMPTS = 3;

/** The file has left the queue, so it has no row to wait in, and gets only a few attempts. */
export async function deleteStored(services: Services, file: TrackedFile): Promise<boolean> {
  const { deletion } = file;
  if (!deletion) return false;
  const { signal } = new AbortController();
  for (let attempt = 1; ; attempt++) {
    try {
      await sendControl(services, file, signal, deletion);
      return true;
    } catch (thrown) {
      const { status, retryable } = toUploadError(thrown);
      // An earlier attempt has deleted it, and its reply was lost.
      if (attempt > 1 && (status === 404 || status === 410)) return true;
      if (!retryable || attempt === ATTEMPTS) throw thrown;
      await sleep(backoff(services.options.retryDelay, attempt), signal);
    }
  }
}

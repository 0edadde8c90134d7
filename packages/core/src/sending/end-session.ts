import { notSent, type TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { sendControl } from './attempt.js';

/** Lets the transport tidy up, and forgets how far the file had come. */
export function endSession(
  services: Services,
  file: TrackedFile,
  outcome: 'done' | 'cancelled',
): void {
  const { session } = file.sending;
  file.sending = notSent();
  session?.end?.(outcome, async (request) => {
    const { signal } = new AbortController();
    await services.scheduler.requests
      .run(signal, () => sendControl(services, file, signal, request))
      .catch(() => {}); // The server expires what it isn't told about.
  });
}

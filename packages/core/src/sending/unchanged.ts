import { unreadable } from '../errors.js';

/**
 * Rejects if the file has changed on disk since it was picked. XHR is no help: Chromium reports a
 * network error, WebKit sends the new bytes or stalls, and Firefox stalls on a file that has shrunk.
 */
export async function checkUnchanged(blob: Blob): Promise<void> {
  const last = blob.slice(-1);
  // A simulated DOM may lack the method, and has no disk.
  const read = await last.arrayBuffer?.().catch((cause: unknown) => {
    throw unreadable(cause);
  });
  if (read?.byteLength < last.size) throw unreadable();
}

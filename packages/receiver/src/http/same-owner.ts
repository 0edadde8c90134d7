import type { IncomingMessage, ServerResponse } from 'node:http';
import { ReceiverError } from '../errors.js';
import { derivedId } from '../ids.js';

const HEADER = 'upload-owner';

/**
 * Gives the client a tag for the owner, and refuses a request that brings back another's: a paused
 * upload must not go on for whoever has signed in since. Another handler's tag is left alone.
 */
export function checkSameOwner(
  req: IncomingMessage,
  res: ServerResponse,
  base: string,
  owner: string,
): void {
  const scope = `${derivedId(base).slice(0, 8)}.`;
  const tag = scope + derivedId(HEADER, owner);
  const given = String(req.headers[HEADER]);
  if (given.startsWith(scope) && given !== tag) {
    throw new ReceiverError(
      'owner-changed',
      'Another user has signed in since this file was added. Sign in as before and retry, or add it again.',
    );
  }
  res.setHeader(HEADER, tag);
}

import type { IncomingMessage, ServerResponse } from 'node:http';
import { ReceiverError } from '../errors.js';
import { derivedId } from '../ids.js';

const HEADER = 'upload-owner';
const MOST_SENDERS = 20_000;

/** Who began each of the latest files. */
const senders = new Map<string, string>();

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
    throw ownerChanged();
  }
  res.setHeader(HEADER, tag);
}

function ownerChanged(): ReceiverError {
  return new ReceiverError(
    'owner-changed',
    'Another user has signed in since this file was added. Sign in as before and retry, or add it again.',
  );
}

/**
 * For a file that is paused in its first request, before any reply has brought a tag. `id` is
 * unique to one file on one page.
 */
export function checkSameSender(id: string, owner: string): void {
  const first = senders.get(id) ?? owner;
  if (first !== owner) throw ownerChanged();
  senders.set(id, owner);
  if (senders.size > MOST_SENDERS) senders.delete(senders.keys().next().value!);
}

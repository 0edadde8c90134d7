import type { IncomingMessage } from 'node:http';
import { asRecord } from '../../../common/src/is-record.js';
import { ReceiverError } from '../errors.js';

/** Room for the ETags of 10,000 parts, and fields. */
const LARGEST_BODY = 2 * 2 ** 20;

export async function readJson(req: IncomingMessage): Promise<Record<string, unknown>> {
  // `express.json()` may have been here first.
  if (req.readableEnded) return asRecord((req as { body?: unknown }).body);
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of req.iterator({ destroyOnReturn: false })) {
    size += piece.length;
    if (size > LARGEST_BODY) {
      throw new ReceiverError('request-too-large', `A request may be ${LARGEST_BODY} bytes.`);
    }
    pieces.push(piece);
  }
  try {
    return asRecord(JSON.parse(Buffer.concat(pieces).toString()));
  } catch {
    throw new ReceiverError('malformed', 'The body must be JSON.');
  }
}

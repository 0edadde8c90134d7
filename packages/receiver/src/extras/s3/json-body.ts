import { asRecord } from '@upload-zone/common';
import { ReceiverError } from '../../errors.js';
import { MemoryBudget } from '../../forms/memory-budget.js';
import type { Call } from '../../http/handler.js';

/** ParserLimits for the ETags of 10,000 parts, and fields. */
const LARGEST_BODY = 2 * 2 ** 20;

export async function readJson({ req, res }: Call): Promise<Record<string, unknown>> {
  // `express.json()` may have been here first.
  if (req.readableEnded) return asRecord((req as { body?: unknown }).body);
  const budget = new MemoryBudget(LARGEST_BODY);
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of req.iterator({ destroyOnReturn: false })) {
      size += piece.length;
      if (size > LARGEST_BODY) {
        throw new ReceiverError('request-too-large', `A request may be ${LARGEST_BODY} bytes.`);
      }
      budget.take(piece.length);
      pieces.push(piece);
    }
    const body = budget.parseJson(Buffer.concat(pieces).toString());
    if (body === undefined) throw new ReceiverError('malformed', 'The body must be JSON.');
    return asRecord(body);
  } finally {
    budget.releaseAfter(res);
  }
}

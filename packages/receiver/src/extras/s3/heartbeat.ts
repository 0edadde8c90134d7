import { toReceiverError } from '../../errors.js';
import { sendJson, type Call } from '../../http/handler.js';

const LONGEST_BEAT_MS = 10_000;
const SHORTEST_BEAT_MS = 100;

/**
 * Answers work that may take minutes. To a client that has said how long it waits, it sends a 200
 * and spaces meanwhile, as S3 does, so that nothing between times out. An error then comes in the
 * body, with its status.
 */
export async function answerSlowly(
  { res }: Call,
  patience: unknown,
  work: Promise<object>,
): Promise<void> {
  if (typeof patience !== 'number') return sendJson(res, 200, await work);
  const beat = Math.min(LONGEST_BEAT_MS, patience / 4 || Infinity);
  const timer = setInterval(
    () => {
      if (!res.headersSent) {
        res.writeHead(200, {
          'content-type': 'application/json; charset=utf-8',
          // The last two keep compression and nginx from holding the spaces back.
          'x-content-type-options': 'nosniff',
          'cache-control': 'no-store, no-transform',
          'x-accel-buffering': 'no',
        });
      }
      res.write(' ');
    },
    Math.max(SHORTEST_BEAT_MS, beat),
  );
  try {
    const result = await work;
    if (res.headersSent) res.end(JSON.stringify(result));
    else sendJson(res, 200, result);
  } catch (thrown) {
    const { code, message, status } = toReceiverError(thrown);
    if (res.headersSent) res.end(JSON.stringify({ error: { code, message, status } }));
    throw thrown;
  } finally {
    clearInterval(timer);
  }
}

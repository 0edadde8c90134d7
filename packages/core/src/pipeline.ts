import type { Engine } from './engine.js';
import type { Entry } from './entry.js';
import { toUploadError } from './errors.js';
import { sendControl } from './exchange.js';
import type { Reply } from './request.js';
import { mayChange } from './rules.js';
import { FileTransfer } from './transfer.js';
import type { ControlRequest } from './transport.js';

/** Takes a file from `queued` to `done` or `error`, or back to `queued` if it isn't released. */
export async function runFile(engine: Engine, file: Entry, signal: AbortSignal): Promise<void> {
  const { queue, events, scheduler } = engine;
  try {
    queue.setStatus(file, 'preparing');
    if (!file.prepared && (file.provisional || mayChange(engine, file))) {
      await (await import('./prepare.js')).prepare(engine, file, signal);
    }
    signal.throwIfAborted();
    file.prepared = true;
    if (!file.released) {
      scheduler.finish(file);
      queue.setStatus(file, 'queued');
      return;
    }
    const response = await sendFile(engine, file, signal);
    signal.throwIfAborted();
    scheduler.finish(file);
    queue.setStatus(file, 'done', { response, loaded: file.size });
    events.emit('progress', { file });
    events.emit('success', { file, response });
    // Last, so that a reload before the app has heard of the success finds the same upload.
    endSession(engine, file, 'done');
  } catch (thrown) {
    if (signal.aborted) return;
    const error = toUploadError(thrown);
    scheduler.stop(file);
    queue.setStatus(file, 'error', { error });
    events.emit('error', { file, error });
  }
}

async function sendFile(engine: Engine, file: Entry, signal: AbortSignal): Promise<unknown> {
  const { hooks, queue } = engine;
  const { steps } = file;
  const transfer = new FileTransfer(engine, file, signal);
  const send = (request: ControlRequest): Promise<Reply> => transfer.send(request);

  if (!steps.announced) {
    let skipped: { response: unknown } | undefined;
    const skip = (response?: unknown): void => void (skipped = { response });
    await hooks.run('before-send-file', { file, signal, send, skip }, () => !!skipped);
    signal.throwIfAborted();
    if (skipped) {
      transfer.setInstant();
      return skipped.response;
    }
    steps.announced = true;
  }
  queue.setStatus(file, 'uploading');
  signal.throwIfAborted();
  steps.session ??= engine.transport.begin(file);
  steps.sent ??= { response: await steps.session.send(transfer) };

  const context = { file, signal, send, response: steps.sent.response };
  await hooks.run('after-send-file', context, (result) => {
    if (result !== undefined) context.response = result;
  });
  return context.response;
}

/** Lets the transport tidy up, and forgets how far the file had come. */
export function endSession(engine: Engine, file: Entry, outcome: 'done' | 'cancelled'): void {
  const { session } = file.steps;
  file.steps = { confirmed: 0 };
  session?.end?.(outcome, async (request) => {
    const { signal } = new AbortController();
    await engine.scheduler.requests
      .run(signal, () => sendControl(engine, file, signal, request))
      .catch(() => {}); // The server expires what it isn't told about.
  });
}

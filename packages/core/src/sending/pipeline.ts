import { throwIfAborted, untilAborted } from '@upload-zone/common';
import type { ControlRequest } from '../contract.js';
import { toUploadError } from '../errors.js';
import type { Reply } from '../http/request.js';
import { mayChange } from '../intake/rules.js';
import { type TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { endSession } from './end-session.js';
import { FileTransfer } from './file-transfer.js';
import { isOutdated, prepare } from './prepare.js';

/** Takes a file from `queued` to `done` or `error`, or back to `queued` if it hasn't been started. */
export async function runFile(
  services: Services,
  file: TrackedFile,
  signal: AbortSignal,
): Promise<void> {
  const { queue, events, scheduler } = services;
  try {
    queue.changeStatus(file, 'preparing');
    if (file.content === 'pending' || (file.content === 'picked' && mayChange(services, file))) {
      await prepare(services, file, signal);
    }
    // The settings may have changed since, or meanwhile.
    while (isOutdated(services, file)) await prepare(services, file, signal);
    throwIfAborted(signal);
    services.replace(file);
    throwIfAborted(signal);
    file.content = 'final';
    if (!file.started) {
      scheduler.finish(file);
      queue.changeStatus(file, 'queued');
      return;
    }
    if (file.replacementCheck) await untilAborted(signal, () => file.replacementCheck);
    const response = await sendFile(services, file, signal);
    throwIfAborted(signal);
    scheduler.finish(file);
    queue.changeStatus(file, 'done', { response, loaded: file.size });
    events.emit('progress', { file });
    events.emit('success', { file, response });
    // Last, so that a reload before the app has heard of the success finds the same upload.
    endSession(services, file, 'done');
  } catch (thrown) {
    if (signal.aborted) return;
    const error = toUploadError(thrown);
    scheduler.stop(file);
    queue.changeStatus(file, 'error', { error });
    events.emit('error', { file, error });
  }
}

async function sendFile(
  services: Services,
  file: TrackedFile,
  signal: AbortSignal,
): Promise<unknown> {
  const { hooks, queue } = services;
  const { sending } = file;
  const transfer = new FileTransfer(services, file, signal);
  const send = (request: ControlRequest): Promise<Reply> => transfer.send(request);

  if (sending.step === 'before-send-file') {
    let skipped: { response: unknown } | undefined;
    const skip = (response?: unknown): void => {
      skipped = { response };
    };
    await hooks.run('before-send-file', { file, signal, send, skip }, () => !!skipped);
    throwIfAborted(signal);
    if (skipped) {
      transfer.setInstant();
      return skipped.response;
    }
    sending.step = 'transport';
  }
  queue.changeStatus(file, 'uploading');
  throwIfAborted(signal);
  const session = sending.session ?? (await services.transport.begin(file));
  throwIfAborted(signal);
  sending.session = session;
  if (sending.step === 'transport') {
    sending.response = await session.send(transfer);
    file.deletion = session.deletion?.(sending.response);
    sending.step = 'after-send-file';
  }

  const context = { file, signal, send, response: sending.response };
  await hooks.run('after-send-file', context, (result) => {
    if (result !== undefined) context.response = result;
  });
  return context.response;
}

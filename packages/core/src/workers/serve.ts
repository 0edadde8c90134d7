import { classOf } from '@upload-zone/common';
import { READY, type FromWorker, type Job, type ToWorker } from './messages.js';

/** The worker's side of a pool. Jobs interleave, so a short one never waits for a long one. */
export function serve<Input, Output, Extra>(job: Job<Input, Output, Extra>): void {
  const running = new Map<number, AbortController>();
  const reply = (message: FromWorker<Output, Extra>): void => {
    const output = 'output' in message && message.output;
    postMessage(message, {
      transfer: classOf(output) === 'ImageBitmap' ? [output as ImageBitmap] : [],
    });
  };

  onmessage = async ({ data: { id, input, extra } }: MessageEvent<ToWorker<Input, Extra>>) => {
    if (input === undefined) return running.get(id)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const onProgress = (progress: number, extra?: Extra): void => reply({ id, progress, extra });
      reply({ id, output: await job(input, { signal: controller.signal, onProgress, extra }) });
    } catch (error) {
      const { name, message } = error as Error;
      reply({ id, error: { name, message } });
    } finally {
      running.delete(id);
    }
  };
  postMessage(READY);
}

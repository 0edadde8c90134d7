import { READY, type FromWorker, type Job, type ToWorker } from './messages.js';

/** The worker's side of a pool. Jobs interleave, so a short one never waits for a long one. */
export function serve<Input, Output>(job: Job<Input, Output>): void {
  const running = new Map<number, AbortController>();
  const reply = (message: FromWorker<Output>): void => postMessage(message);

  onmessage = async ({ data: { id, input, stretch } }: MessageEvent<ToWorker<Input>>) => {
    if (input === undefined) return running.get(id)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const onProgress = (progress: number, found?: number[]): void =>
        reply({ id, progress, found });
      reply({ id, output: await job(input, { signal: controller.signal, onProgress, stretch }) });
    } catch (error) {
      const { name, message } = error as Error;
      reply({ id, error: { name, message } });
    } finally {
      running.delete(id);
    }
  };
  postMessage(READY);
}

/** `Extra` is a job's own: what it is told beside its input, and what it tells with its progress. */
export interface JobContext<Extra = unknown> {
  signal: AbortSignal;
  /** Beside the input, so that a worker from an older build can ignore it. */
  extra?: Extra;
  onProgress(fraction: number, extra?: Extra): void;
}

/** Work that can run in a worker or, failing that, on the page. */
export type Job<Input, Output, Extra> = (
  input: Input,
  context: JobContext<Extra>,
) => Promise<Output>;

/** Without `input`, it cancels the job. */
export interface ToWorker<Input, Extra> {
  id: number;
  input?: Input;
  extra?: Extra;
}

/** What a worker says first, once its script has come. */
export const READY = 'ready';

export type FromWorker<Output, Extra> = { id: number } & (
  | { progress: number; extra?: Extra }
  | { output: Output }
  | { error: { name: string; message: string } }
);

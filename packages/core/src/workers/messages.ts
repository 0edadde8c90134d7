export interface JobContext {
  signal: AbortSignal;
  /** `found` is what the job has to tell of each further `stretch` of its input. */
  onProgress(fraction: number, found?: number[]): void;
  /** Beside the input, so that a worker from an older build can ignore it. */
  stretch?: number;
}

/** Work that can run in a worker or, failing that, on the page. */
export type Job<Input, Output> = (input: Input, context: JobContext) => Promise<Output>;

/** Without `input`, it cancels the job. */
export interface ToWorker<Input> {
  id: number;
  input?: Input;
  stretch?: number;
}

/** What a worker says first, once its script has come. */
export const READY = 'ready';

export type FromWorker<Output> = { id: number } & (
  | { progress: number; found?: number[] }
  | { output: Output }
  | { error: { name: string; message: string } }
);

export interface JobContext {
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

/** Work that can run in a worker or, failing that, on the page. */
export type Job<Input, Output> = (input: Input, context: JobContext) => Promise<Output>;

/** Without `input`, it cancels the job. */
export interface ToWorker<Input> {
  id: number;
  input?: Input;
}

export type FromWorker<Output> = { id: number } & (
  { progress: number } | { output: Output } | { error: { name: string; message: string } }
);

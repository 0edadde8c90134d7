import type { UploaderOptions } from './contract.js';
import type { Emitter } from './events.js';
import type { Hooks } from './hooks.js';
import type { Queue } from './queue/queue.js';
import type { Scheduler } from './queue/scheduler.js';
import type { TrackedFile } from './queue/tracked-file.js';
import type { AttemptContext } from './sending/attempt.js';

/** The parts of one uploader, as its stages share them. */
export interface Services extends AttemptContext {
  /** The options as the app gave them, without defaults. */
  given: UploaderOptions;
  readonly events: Emitter;
  readonly hooks: Hooks;
  readonly queue: Queue;
  readonly scheduler: Scheduler;
  /** The share of a request's place that the file takes: less than 1 if it is small, and travels alone. */
  weigh(file: TrackedFile): number;
  /** Removes the files that this one replaces. */
  replace(file: TrackedFile): void;
}

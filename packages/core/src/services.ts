import type { Emitter } from './events.js';
import type { Hooks } from './hooks.js';
import type { Queue } from './queue/queue.js';
import type { Scheduler } from './queue/scheduler.js';
import type { TrackedFile } from './queue/tracked-file.js';
import type { AttemptContext } from './sending/attempt.js';

/** The parts of one uploader, as its stages share them. */
export interface Services extends AttemptContext {
  /** The app hasn't set `retries`, so files wait for a server that is down. */
  waitsOutOutages: boolean;
  readonly events: Emitter;
  readonly hooks: Hooks;
  readonly queue: Queue;
  readonly scheduler: Scheduler;
  /** Removes the files that this one replaces. */
  replace(file: TrackedFile): void;
}

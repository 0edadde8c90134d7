import type { Emitter } from './events.js';
import type { Hooks } from './hooks.js';
import type { Queue } from './queue/queue.js';
import type { Scheduler } from './queue/scheduler.js';
import type { Settings } from './sending/attempt.js';
import type { Batcher } from './sending/batcher.js';

/** The parts of one uploader, as its stages share them. */
export interface Services extends Settings {
  readonly events: Emitter;
  readonly hooks: Hooks;
  readonly queue: Queue;
  readonly scheduler: Scheduler;
  readonly batcher: Batcher;
}

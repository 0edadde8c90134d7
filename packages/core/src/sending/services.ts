import type { Emitter } from '../events.js';
import type { Hooks } from '../hooks.js';
import type { ResolvedOptions } from '../options.js';
import type { Queue } from '../queue/queue.js';
import type { Scheduler } from '../queue/scheduler.js';
import type { Transport } from '../contract.js';

/** The parts of one uploader, as its stages share them. */
export interface Services {
  options: ResolvedOptions;
  transport: Transport;
  readonly events: Emitter;
  readonly hooks: Hooks;
  readonly queue: Queue;
  readonly scheduler: Scheduler;
}

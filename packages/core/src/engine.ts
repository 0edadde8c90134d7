import type { Emitter } from './events.js';
import type { Hooks } from './hooks.js';
import type { ResolvedOptions } from './options.js';
import type { Queue } from './queue.js';
import type { Scheduler } from './scheduler.js';
import type { Transport } from './transport.js';

/** The parts of one uploader, as its stages share them. */
export interface Engine {
  options: ResolvedOptions;
  transport: Transport;
  readonly events: Emitter;
  readonly hooks: Hooks;
  readonly queue: Queue;
  readonly scheduler: Scheduler;
}

import { onDemand } from '../../../common/src/on-demand.js';

export type QueueViews = typeof import('./queue-views.js');

const load = onDemand('the list of files', () => import('./queue-views.js'));

/** How the loading stands, for parts that must render at once. */
export const queueViews: { loaded?: QueueViews; failed?: boolean } = {};

/** Called at the first sign of a file, so that most visitors to a page never load them. */
export async function loadQueueViews(): Promise<void> {
  try {
    queueViews.loaded = await load();
  } catch {
    queueViews.failed = true;
  }
}

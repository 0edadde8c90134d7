import { onDemand } from '../../../common/src/on-demand.js';

export type QueueUi = typeof import('./queue-ui.js');

export const requireQueueUi = onDemand('the list of files', () => import('./queue-ui.js'));

/** How the loading stands, for parts that must render at once. */
export const queueUi: { loaded?: QueueUi; failed?: boolean } = {};

/** Called at the first sign of a file, so that most visitors to a page never load them. */
export async function loadQueueUi(): Promise<void> {
  try {
    queueUi.loaded = await requireQueueUi();
  } catch {
    queueUi.failed = true;
  }
}

/** Loads it, and has the element paint again. */
export function loadQueueUiFor(element: { requestUpdate(): void }): void {
  const { failed } = queueUi;
  void loadQueueUi().then(() => {
    // A second failure changes nothing, and painting it would ask for a third.
    if (queueUi.loaded || !failed) element.requestUpdate();
  });
}

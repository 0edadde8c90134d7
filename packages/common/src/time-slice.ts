import { inLaterTask } from './later-task.js';

const SLICE_MS = 10;

/**
 * For long loops on the page. The returned function gives a promise to await once the loop
 * has used its share of a frame, and nothing before that.
 */
export function timeSlicer(): () => Promise<void> | undefined {
  let deadline = performance.now() + SLICE_MS;
  return () => {
    if (performance.now() < deadline) return;
    return new Promise((resolve) => {
      inLaterTask(() => {
        deadline = performance.now() + SLICE_MS;
        resolve();
      });
    });
  };
}

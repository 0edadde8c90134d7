/** Reports an app's bug as uncaught, without stopping the caller. Chrome 92 and Safari 15 lack the global. */
export function reportError(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

const SLICE_MS = 10;

/**
 * For long loops on the page. The returned function gives a promise to await once the loop
 * has used its share of a frame, and nothing before that.
 */
export function timeSlicer(): () => Promise<void> | undefined {
  let deadline = performance.now() + SLICE_MS;
  return () => {
    if (performance.now() < deadline) return;
    // Not a timer: those are slowed to one a second in background tabs.
    return new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      // The timer only keeps the channel from being collected with its message on the way.
      const timer = setTimeout(() => port2.postMessage(0), 1000);
      port1.onmessage = () => {
        clearTimeout(timer);
        port1.close();
        deadline = performance.now() + SLICE_MS;
        resolve();
      };
      port2.postMessage(0);
    });
  };
}

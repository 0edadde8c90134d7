/** Runs the callback in a task of its own. A timer would be slowed in a background tab. */
export function inLaterTask(callback: () => void): void {
  // Jest's jsdom has no channels.
  if (typeof MessageChannel === 'undefined') return void setTimeout(callback);
  const { port1, port2 } = new MessageChannel();
  // The timer only keeps the channel from being collected with its message on the way.
  const timer = setTimeout(() => port2.postMessage(0), 1000);
  port1.onmessage = () => {
    clearTimeout(timer);
    port1.close();
    callback();
  };
  port2.postMessage(0);
}

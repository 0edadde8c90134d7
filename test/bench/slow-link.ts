import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback link whose connections share one uplink, with a delay each way. */
export async function slowLink(port, { bytesPerSecond, delayMs }) {
  let freeAt = 0;
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port, host: '127.0.0.1', noDelay: true });
    let arrived;
    near.on('data', (piece) => {
      freeAt = Math.max(freeAt, performance.now()) + (piece.length / bytesPerSecond) * 1000;
      const wait = freeAt - performance.now();
      // One chain for each connection keeps the pieces in order, however the timers round.
      const due = new Promise((resolve) => setTimeout(resolve, wait + delayMs));
      arrived = Promise.all([arrived, due]).then(() => far.write(piece));
    });
    far.on('data', (piece) => setTimeout(() => near.write(piece), delayMs));
    for (const [one, other] of [
      [near, far],
      [far, near],
    ])
      one.on('error', () => {}).on('close', () => other.destroy());
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return server.address().port;
}

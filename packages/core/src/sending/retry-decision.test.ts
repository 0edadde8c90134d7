import { expect } from 'chai';
import { decideRetry } from './retry-decision.js';

const NETWORK = { retryable: true };
const GATEWAY = { retryable: true, status: 503 };
const BUG = { retryable: true, status: 500 };

const TABLE = [
  ['a network error', { error: NETWORK }, 'retry', 1],
  ['the last retry', { error: NETWORK, retriesLeft: 1 }, 'retry', 1],
  ['no retries left', { error: NETWORK, retriesLeft: 0 }, undefined, 1],
  ['offline', { error: NETWORK, offline: true, retriesLeft: 0 }, 'offline', 0],
  ['a reply, though said to be offline', { error: BUG, offline: true }, 'retry', 1],
  ['a quick probe in an outage', { error: GATEWAY, server: 'down', retriesLeft: 0 }, 'server', 0],
  ['a slow probe', { error: NETWORK, server: 'down', durationMs: 10_001 }, 'server', 1],
  [
    'a slow probe with no retries left',
    { error: NETWORK, server: 'down', durationMs: 10_001, retriesLeft: 0 },
    undefined,
    1,
  ],
  ["the file's own error in an outage", { error: BUG, server: 'down' }, 'retry', 1],
  ['a server that was given up on', { error: NETWORK, server: 'abandoned' }, undefined, 1],
  ['a reply from that server', { error: BUG, server: 'abandoned' }, 'retry', 1],
];

for (const [name, facts, wait, cost] of TABLE) {
  it(`decides on ${name}`, () => {
    const usual = { offline: false, server: 'up', durationMs: 5, retriesLeft: 5 };
    expect(decideRetry({ ...usual, ...facts })).to.deep.equal({ wait, cost });
  });
}

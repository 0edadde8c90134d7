import { expect } from 'chai';
import { nextTask, textFile } from '../../../../test/support/in-page.js';
import { Uploader } from '../index.js';
import { scriptedTransport } from '../testing.js';

/** Stores one file, and then sends these as the script says. */
async function afterFirstFile(names, script, options = {}) {
  const protocol = scriptedTransport((request, index) => (index ? script(request, index) : {}));
  const uploader = new Uploader({ endpoint: '/up', protocol, retryDelay: 0, ...options });
  for (const some of [['first'], [...names]]) {
    await uploader.add(some.map((name) => textFile(name)));
    await uploader.start();
  }
  return { uploader, requests: protocol.requests.length - 1, failed: uploader.totals.counts.error };
}

it('probes with one request at a time, and then lets all go', async () => {
  let open = 0;
  const beside = [];
  const { failed } = await afterFirstFile('abcdefgh', async (_, index) => {
    beside[index] = open++;
    await nextTask();
    open--;
    return index < 20 ? { fail: 'network' } : {};
  });
  expect([failed, Math.max(...beside.slice(4, 21)), Math.max(...beside.slice(21))]).to.deep.equal([
    0, 0, 2,
  ]);
});

it('gives up in the end, and is patient again after a retry', async () => {
  let left = Infinity;
  const { uploader, requests, failed } = await afterFirstFile('abcdefgh', () => ({
    status: left-- > 0 ? 503 : 200,
  }));
  expect(failed).to.equal(8);
  expect(requests).to.be.within(20, 3 + 20 + 8);
  left = 15;
  uploader.retry();
  expect((await uploader.start()).failed).to.deep.equal([]);
});

it('leaves the last word to retries and shouldRetry', async () => {
  const away = () => ({ fail: 'network' });
  expect(await afterFirstFile('ab', away, { retries: 5 })).to.include({ requests: 12, failed: 2 });
  expect(
    await afterFirstFile('ab', away, { shouldRetry: (_, { attempt }) => attempt < 3 }),
  ).to.include({ requests: 6, failed: 2 });
});

it('does not hold the queue for one file that always breaks the connection', async () => {
  const { uploader } = await afterFirstFile('abcdefgh', ({ files }) =>
    files[0].name === 'a' ? { fail: 'network' } : {},
  );
  expect(
    uploader.files.filter(({ status }) => status !== 'done').map(({ name }) => name),
  ).to.deep.equal(['a']);
});

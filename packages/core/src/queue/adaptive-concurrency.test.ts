import { expect } from 'chai';
import { Uploader } from '../index.js';

const { now } = performance;
afterEach(() => (performance.now = now));

/** Uploads on a simulated clock. `answer(load)` gives a reply's delay and status. Resolves with each request's load. */
async function loads(
  { count = 150, size = 20_000, multiplexed = false, ...options },
  answer = () => [100],
) {
  let clock = 0;
  performance.now = () => clock;
  const [seen, open] = [[], []];
  const request = () =>
    new Promise((resolve) => {
      const [ms, status = 200] = answer(open.length + 1);
      const reply = { status, headers: {}, text: '', body: {}, multiplexed };
      seen.push(open.push({ due: clock + ms, end: () => resolve(reply) }));
    });
  const begin = ({ blob }) => ({ send: (transfer) => transfer.send({ url: '/', body: blob }) });
  const uploader = new Uploader({
    protocol: { begin, request },
    retryDelay: 0,
    allowDuplicates: true,
    ...options,
  });
  const blob = new Blob([new Uint8Array(size)]);
  await uploader.add(
    Array.from({ length: count }, (_, index) => ({ file: blob, path: `${index}` })),
  );
  let result;
  uploader.start().then((settled) => (result = settled));
  while (!result) {
    await new Promise((resolve) => setTimeout(resolve));
    const next = open.sort((a, b) => a.due - b.due).shift();
    clock = next?.due ?? clock;
    next?.end();
  }
  expect(result.succeeded).to.have.length(count);
  return seen;
}

const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

it('lets five small files travel on HTTP/1.1, and more on HTTP/2', async () => {
  expect(Math.max(...(await loads({})))).to.equal(5);
  expect(Math.max(...(await loads({ multiplexed: true })))).to.equal(24);
});

it('keeps large files at three, and a concurrency that is set exact', async () => {
  expect(Math.max(...(await loads({ multiplexed: true, size: 1e6, count: 40 })))).to.equal(3);
  expect(Math.max(...(await loads({ multiplexed: true, concurrency: 3, count: 40 })))).to.equal(3);
});

it('falls back when the server refuses, or slows down as the number grows', async () => {
  for (const status of [429, 503]) {
    const seen = await loads({ multiplexed: true }, (load) => (load > 3 ? [10, status] : [100]));
    expect(seen.filter((load) => load > 3).length).to.be.below(20);
  }
  const seen = await loads({ multiplexed: true, count: 300 }, (load) => [40 * load]);
  expect(mean(seen.slice(150))).to.be.below(5);
});

it('stays at three on a link so slow that more could time out', async () => {
  expect(Math.max(...(await loads({ multiplexed: true, count: 40 }, () => [20_000])))).to.equal(3);
});

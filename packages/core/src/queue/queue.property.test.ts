import { expect } from 'chai';
import fc from 'fast-check';
import { bytesOf, nextTask, sized } from '../../../../test/support/in-page.js';
import { planChunks, suitableChunkSize } from '../sending/chunks.js';
import { Uploader } from '../index.js';
import { scriptedTransport } from '../testing.js';
import { missingRanges } from '../transports/resumable/missing-ranges.js';

const action = fc.record({
  name: fc.constantFrom(
    'add',
    'add',
    'start',
    'pause',
    'resume',
    'retry',
    'cancel',
    'remove',
    'tick',
    'tick',
    'tick',
  ),
  pick: fc.option(fc.nat(40)),
});
const scenario = fc.record({
  actions: fc.array(action, { maxLength: 40, size: 'max' }),
  statuses: fc.array(fc.constantFrom(200, 200, 200, 503, 403), { maxLength: 20, size: 'max' }),
  concurrency: fc.integer({ min: 1, max: 4 }),
  batchSize: fc.constantFrom(1, 3),
  manual: fc.boolean(),
});

it('whatever is done to the queue, each file arrives whole, once, within the concurrency', async () => {
  const property = fc.asyncProperty(scenario, async ({ actions, statuses, ...options }) => {
    const stored = new Map();
    const open = new Set();
    const problems = [];
    const protocol = scriptedTransport(async (request, index) => {
      open.add(request);
      if ([...open].filter(({ signal }) => !signal.aborted).length > options.concurrency)
        problems.push('too many requests');
      await nextTask();
      open.delete(request);
      const status = statuses[index] ?? 200;
      for (const part of status === 200 && !request.signal.aborted ? request.files : []) {
        stored.set(
          part.name,
          Object.assign(stored.get(part.name) ?? [], { [request.fields.chunk ?? 0]: part }),
        );
      }
      return { status, progress: [0.5, 1] };
    });
    const uploader = new Uploader({
      ...options,
      endpoint: '/up',
      protocol,
      chunkSize: 10,
      retryDelay: 0,
      retries: 1,
    });
    const [successes, progress] = [[], new Map()];
    uploader.on('success', ({ file }) => successes.push(file));
    uploader.on('change', ({ file }) => file?.status === 'queued' && progress.delete(file));
    uploader.on('progress', ({ file }) => {
      if (file.progress < (progress.get(file) ?? 0) || file.progress > 1)
        problems.push('progress fell');
      if (!/uploading|done/.test(file.status) || !uploader.files.includes(file))
        problems.push(`progress while ${file.status}`);
      progress.set(file, file.progress);
    });

    for (const [index, { name, pick }] of actions.entries()) {
      if (name === 'add') await uploader.add(sized(`f${index}`, pick ?? 0));
      else if (name === 'tick') await nextTask();
      else uploader[name](pick === null ? undefined : uploader.files[pick % uploader.files.length]);
      const live = uploader.files.filter(({ status }) => status !== 'cancelled');
      const sum = (key) => live.reduce((total, file) => total + file[key], 0);
      expect(uploader.totals).to.include({ size: sum('size'), loaded: sum('loaded') });
    }
    await nextTask();
    uploader.resume();
    while ((await uploader.start()).failed.length) uploader.retry();

    expect(problems).to.deep.equal([]);
    for (const file of uploader.files.filter(({ status }) => status !== 'cancelled')) {
      expect(successes.filter((other) => other === file)).to.have.length(1);
      expect(await bytesOf(new Blob(stored.get(file.name)))).to.deep.equal(
        await bytesOf(file.blob),
      );
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

it('chunks cover exactly the missing bytes', () => {
  const blob = sized('a', 100);
  const property = fc.property(
    fc.uniqueArray(fc.nat(100), { maxLength: 8 }),
    fc.integer({ min: 1, max: 120 }),
    (cuts, size) => {
      cuts.sort((a, b) => a - b);
      const received = cuts.flatMap((cut, index) => (index % 2 ? [[cuts[index - 1], cut]] : []));
      const chunks = planChunks(blob, size, missingRanges(100, received));
      const ranges = [...received, ...chunks.map(({ start, end }) => [start, end])];
      for (let at = 0; at < 100; at++)
        expect(ranges.filter(([start, end]) => start <= at && at < end)).to.have.length(1);
      chunks.forEach((chunk, index) => {
        expect(chunk).to.include({ index, count: chunks.length });
        expect(chunk.blob.size)
          .to.equal(chunk.end - chunk.start)
          .and.be.within(1, size);
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('chunk size suits the file, and offsets pass 4 GiB', () => {
  expect(suitableChunkSize(10e6)).to.be.at.most(2 ** 20);
  const chunks = planChunks({ size: 50e9 }, suitableChunkSize(50e9));
  expect(chunks.length).to.be.below(2000);
  expect(chunks.at(-1).end).to.equal(50e9);
});

import { expect } from 'chai';
import { never, nextTask, sized, textFile, until } from '../../../../test/support/in-page.js';
import { Uploader } from '../index.js';
import { scriptedTransport } from '../testing.js';

function setUp(script?, options = {}) {
  const transport = scriptedTransport(script);
  const uploader = new Uploader({
    endpoint: '/up',
    protocol: transport,
    retryDelay: 0,
    ...options,
  });
  const events = [];
  for (const name of ['add', 'reject', 'progress', 'success', 'error', 'remove', 'complete']) {
    uploader.on(name, ({ file }) => events.push(file ? `${name} ${file.name}` : name));
  }
  const run = async (...files) => (await uploader.add(files), uploader.start());
  return { uploader, requests: transport.requests, events, run };
}

describe('the queue', () => {
  it('waits for start, and then settles with what succeeded and failed', async () => {
    const { uploader, requests, events } = setUp([{ body: { ok: 1 } }, { status: 403 }]);
    const [a, b] = await uploader.add([textFile('a'), textFile('b')]);
    await nextTask();
    expect(requests).to.deep.equal([]);
    expect(await uploader.start()).to.deep.equal({ succeeded: [a], failed: [b] });
    expect([a.status, a.progress, a.response, b.error.status]).to.deep.equal([
      'done',
      1,
      { ok: 1 },
      403,
    ]);
    expect(events.filter((event) => !event.startsWith('progress'))).to.have.members([
      'add a',
      'add b',
      'success a',
      'error b',
      'complete',
    ]);
    expect(events.at(-1)).to.equal('complete');
  });

  it('includes files whose add was not awaited, and settles when empty', async () => {
    const { uploader } = setUp([], { validate: nextTask });
    expect(await uploader.start()).to.deep.equal({ succeeded: [], failed: [] });
    uploader.add(new Blob(['x']));
    expect((await uploader.start()).succeeded).to.have.length(1);
  });

  it('names a missing endpoint and bad options', async () => {
    const { run } = setUp([], { endpoint: undefined });
    expect((await run(textFile('a'))).failed[0].error.code).to.equal('no-endpoint');
    for (const [name, value] of Object.entries({
      chunkSize: 'big',
      concurrency: 0,
      protocol: 'ftp',
      maxFiles: NaN,
    })) {
      expect(() => new Uploader({ [name]: value })).to.throw(TypeError, name);
    }
  });

  it('reports speed and time left for a file and overall', async () => {
    const gate = Promise.withResolvers();
    const { uploader, run } = setUp(
      async (_, index) => (index ? { delay: gate.promise } : { delay: 450 }),
      { chunkSize: 100 },
    );
    const settled = run(sized('a', 200));
    const file = await until(() => uploader.files.find(({ loaded }) => loaded));
    for (const { speed, timeLeft, progress } of [file, uploader.totals]) {
      expect([speed > 0, progress]).to.deep.equal([true, 0.5]);
      expect(timeLeft).to.be.closeTo(100 / speed, 0.001);
    }
    gate.resolve();
    await settled;
    expect([file.timeLeft, uploader.totals.progress]).to.deep.equal([undefined, 1]);
  });
});

describe('hooks', () => {
  it('run in order, can be removed, and a throw fails one file', async () => {
    const { uploader, run, requests } = setUp();
    uploader.hook(
      'before-send',
      async ({ request }) => (await nextTask(), (request.fields.order = '1')),
    );
    uploader.hook('before-send', ({ request }) => (request.fields.order += '2'));
    uploader.hook('before-send', ({ request }) => (request.fields.order += '3'))();
    uploader.hook(
      'before-send-file',
      ({ file }) => file.name === 'bad' && Promise.reject(new Error('No.')),
    );
    const { succeeded, failed } = await run(textFile('bad'), textFile('good'));
    expect([succeeded[0].name, failed[0].error.message]).to.deep.equal(['good', 'No.']);
    expect(requests.map(({ fields }) => fields)).to.deep.equal([{ order: '12' }]);
  });

  it('check the size of what a transform returns, and run it once', async () => {
    const { uploader, run, requests } = setUp([{ status: 400 }], {
      maxFileSize: 5,
      concurrency: 1,
    });
    let calls = 0;
    uploader.hook('transform', ({ file }) => (calls++, new Blob([file.name])));
    await run(sized('tiny', 100), textFile('too-long', 'x'));
    uploader.retry(uploader.files[0]);
    const { succeeded, failed } = await uploader.start();
    expect([succeeded[0].size, failed[0].error.code, calls]).to.deep.equal([
      4,
      'file-too-large',
      2,
    ]);
    expect(await requests[1].files[0].text()).to.equal('tiny');
  });

  it('merge once more after a failed merge, with no chunk again', async () => {
    const { uploader, run, requests, events } = setUp([], { chunkSize: 10 });
    let merges = 0;
    uploader.hook('after-send-file', () =>
      merges++ ? 'merged' : Promise.reject(new Error('Busy.')),
    );
    await run(sized('a', 30));
    uploader.retry();
    const { succeeded } = await uploader.start();
    expect([succeeded[0].response, merges, requests.length]).to.deep.equal(['merged', 2, 3]);
    expect(events.filter((event) => event === 'success a')).to.have.length(1);
  });
});

describe('cancel', () => {
  const stall =
    (reached) =>
    ({ signal }) => (reached(signal), never());
  const stages = {
    'a retry wait': (uploader, reached) =>
      uploader.on('change', ({ file }) => file?.waiting && reached()),
    'async headers': (uploader, reached) =>
      uploader.setOptions({ headers: () => (reached(), never()) }),
    ...Object.fromEntries(
      ['transform', 'before-send-file', 'before-send', 'after-send-file'].map((name) => [
        name,
        (uploader, reached) => uploader.hook(name, stall(reached)),
      ]),
    ),
  };
  for (const [stage, arrange] of Object.entries(stages)) {
    it(`in ${stage} leaves no later request or event`, async () => {
      const { uploader, run, requests, events } = setUp([{ status: 503 }], {
        retryDelay: stage.includes('retry') ? 1e6 : 0,
      });
      const reached = Promise.withResolvers();
      arrange(uploader, reached.resolve);
      const settled = run(textFile('a'));
      const signal = await reached.promise;
      const [requestsBefore, eventsBefore] = [requests.length, events.length];
      uploader.cancel();
      await settled;
      expect([uploader.files[0].status, signal?.aborted ?? true]).to.deep.equal([
        'cancelled',
        true,
      ]);
      expect([requests.length, events.slice(eventsBefore)]).to.deep.equal([
        requestsBefore,
        ['complete'],
      ]);
    });
  }
});

describe('batches', () => {
  const echo = ({ files }) => ({ body: files.map(({ name }) => name) });
  const files = (names) => [...names].map((name) => textFile(name));
  const sent = (requests) =>
    requests.map((request) => request.files.map(({ name }) => name).join(''));

  it('give each file its own response', async () => {
    const { run, requests } = setUp(echo, { batchSize: 3 });
    const { succeeded } = await run(...files('abcdef'));
    expect(sent(requests)).to.deep.equal(['abc', 'def']);
    expect(succeeded.map(({ response }) => response).join('')).to.equal('abcdef');
  });

  it('let one refused file fail alone', async () => {
    const { run } = setUp((request) => (sent([request])[0].includes('b') ? { status: 422 } : {}), {
      batchSize: 3,
      retries: 0,
    });
    const { succeeded, failed } = await run(...files('abc'));
    expect([succeeded.length, failed.map(({ name }) => name)]).to.deep.equal([2, ['b']]);
  });

  it('keep files with different fields apart', async () => {
    const { run, requests } = setUp(echo, {
      batchSize: 9,
      fields: ({ name }) => ({ vowel: 'ae'.includes(name) }),
    });
    await run(...files('abcde'));
    expect(sent(requests)).to.deep.equal(['ae', 'bcd']);
  });

  it('go on without a cancelled file, with progress for each', async () => {
    const { uploader, run, requests } = setUp(
      (request, index) => (index ? echo(request) : { progress: [0.4], delay: never() }),
      { batchSize: 3 },
    );
    const settled = run(...files('abc'));
    await until(() => uploader.totals.loaded);
    expect(uploader.files.map(({ loaded }) => loaded)).to.deep.equal([1, 0, 0]);
    uploader.cancel(uploader.files[1]);
    expect((await settled).succeeded).to.have.length(2);
    expect([sent(requests), requests[0].signal.aborted]).to.deep.equal([['abc', 'ac'], true]);
  });
});

describe('snapshots', () => {
  it('work unbound, never change, and are the same until something does', async () => {
    const gate = Promise.withResolvers();
    const { uploader } = setUp([{ progress: [0.5], delay: gate.promise }], { accept: '.txt' });
    const { subscribe, getSnapshot } = uploader;
    const seen = new Set([getSnapshot()]);
    const stop = subscribe(() => seen.add(getSnapshot()));
    await uploader.add([sized('a.txt', 10), sized('b.txt', 10)]);
    const queued = getSnapshot();
    await uploader.add(textFile('refused'));
    uploader.setOptions({ concurrency: 1 });
    expect(getSnapshot()).to.equal(queued);

    const settled = uploader.start(queued.files[0]);
    expect([...seen].at(-1).busy).to.equal(true);
    await until(() => getSnapshot().files[0].progress === 0.5);
    gate.resolve();
    await settled;
    const done = [...seen].at(-1);
    expect([done === getSnapshot(), done.busy, done.totals.counts.done]).to.deep.equal([
      true,
      false,
      1,
    ]);
    expect([
      queued.files[0].status,
      done.files[0].status,
      done.files[1] === queued.files[1],
    ]).to.deep.equal(['queued', 'done', true]);
    expect([done, done.files, done.files[0], done.totals].every(Object.isFrozen)).to.equal(true);
    stop();
    uploader.move(done.files[1], 0);
    expect([getSnapshot().files[0].name, seen.has(getSnapshot())]).to.deep.equal(['b.txt', false]);
  });

  it('the uploader and its files work through a proxy', async () => {
    const uploader = new Proxy(setUp().uploader, {});
    const [a, b] = (await uploader.add([textFile('a'), { file: textFile('b'), path: 'x/b' }])).map(
      (file) => new Proxy(file, {}),
    );
    uploader.remove(a);
    await uploader.start(b);
    expect([uploader.files.length, b.path, b.status]).to.deep.equal([1, 'x/b', 'done']);
  });
});

import { request } from 'node:http';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { diskFile, KiB, seeded, tempDir } from '../support/bytes.js';
import { digestsOf, expect, test } from '../support/fixtures.js';
import { clientOf } from '../support/receiver.js';
import { startCli, until } from '../support/servers.js';
import { digestsAt } from '../support/site.js';

const SEEDS = Number(process.env.CHAOS_SEEDS ?? 3);
const FAULT_RATE = 0.4;

/** Passes requests to the receiver, and does harm to some. */
function chaosProxy(random, portNow) {
  const harmed = {};
  let overtaken;
  const forward = (req, body, cutAt?) =>
    new Promise((resolve, reject) => {
      const headers = {
        'content-type': req.headers['content-type'] ?? '',
        'content-length': body.length,
      };
      const onward = request({
        host: '127.0.0.1',
        port: portNow(),
        path: req.url,
        method: req.method,
        headers,
        agent: false,
      });
      onward
        .on('error', reject)
        .on('response', (reply) =>
          buffer(reply).then((data) => resolve([reply.statusCode, data]), reject),
        );
      if (cutAt === undefined) onward.end(body);
      else onward.write(body.subarray(0, cutAt), () => onward.destroy());
    });
  const FAULTS = {
    cut: (req, body, at) => forward(req, body, at),
    stall: () => new Promise(() => {}),
    repeat: async (req, body) => (await Promise.all([forward(req, body), forward(req, body)]))[1],
    // It waits for a later request to be answered, by when the client may have given it up.
    reorder: (req, body) =>
      new Promise((resolve) => (overtaken?.(), (overtaken = resolve))).then(() =>
        forward(req, body),
      ),
    corrupt: (req, body, at) =>
      forward(req, Buffer.from(body).fill(body[at] ^ 0x10, at, Math.min(at + 1, body.length))),
    'lose reply': (req, body) => forward(req, body).then(() => Promise.reject(new Error('lost'))),
  };
  const names = Object.keys(FAULTS);

  async function handle(req, res) {
    const fault = random() < FAULT_RATE && names[Math.floor(random() * names.length)];
    // Half of the harm goes to the opening bytes, where the headers and the description are.
    const [where, nearStart] = [random(), random() < 0.5];
    if (fault) harmed[fault] = (harmed[fault] ?? 0) + 1;
    try {
      const body = await buffer(req);
      const at = Math.floor(where * Math.min(body.length, nearStart ? 600 : Infinity));
      const [status, data] = await (fault ? FAULTS[fault](req, body, at) : forward(req, body));
      res.writeHead(status, { 'content-type': 'application/json' }).end(data);
      overtaken?.();
    } catch {
      res.destroy();
    }
  }
  return { handle, harmed };
}

for (let seed = 1; seed <= SEEDS; seed++) {
  test(`chaos, seed ${seed}: every file ends equal, with one record and one success @heavy`, async ({
    zone,
    site,
    page,
  }) => {
    const random = seeded(seed);
    const between = (low, high) => low + Math.floor(random() * (high - low));
    const sizes = [
      0,
      1,
      between(2, 4 * KiB),
      between(2, 4 * KiB),
      between(50 * KiB, 128 * KiB),
      256 * KiB,
      between(600 * KiB, 900 * KiB),
      between(900 * KiB, 1500 * KiB),
    ];
    const paths = await Promise.all(
      sizes.map((size, index) => diskFile(`文件 ${index}.bin`, size, { seed: `${seed} ${index}` })),
    );
    const upsets = [
      [between(2, 18), 'kill'],
      [between(2, 18), 'reload'],
    ].sort((a, b) => a[0] - b[0]);

    const dir = tempDir();
    let receiver = await startCli(dir);
    const proxy = chaosProxy(random, () => receiver.port);
    site.intercept = proxy.handle;
    const successes = () => page.evaluate(() => JSON.parse(sessionStorage.successes ?? '[]'));
    async function visit() {
      await zone.open('endpoint="/uploads" protocol="resumable" chunk-size="128KiB"');
      await zone.run((uploader) => {
        uploader.setOptions({
          retries: 100,
          idleTimeout: 700,
          replyTimeout: 700,
          shouldRetry: ({ retryable }) => retryable && 30,
        });
        uploader.on(
          'success',
          ({ file }) =>
            (sessionStorage.successes = JSON.stringify([
              ...JSON.parse(sessionStorage.successes ?? '[]'),
              file.name,
            ])),
        );
      });
      const done = await successes();
      const left = paths.filter((path) => !done.includes(basename(path)));
      if (left.length) await zone.pick(...left);
    }

    try {
      await visit();
      for (const [after, upset] of upsets) {
        await until(() => site.requests.length >= after);
        if (upset === 'reload') await visit();
        else receiver = await receiver.kill().then(() => startCli(dir));
      }
      expect((await zone.settled()).filter(({ status }) => status !== 'done')).toEqual([]);
      expect((await successes()).sort()).toEqual(paths.map((path) => basename(path)));
      expect(await digestsAt(clientOf(receiver.url), new URL(receiver.url).origin)).toEqual(
        await digestsOf(...paths),
      );
      expect(Object.keys(proxy.harmed).length).toBeGreaterThan(0);
    } finally {
      await receiver.kill();
    }
  });
}

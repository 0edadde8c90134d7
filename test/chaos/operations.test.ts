// Core in Node against receivers that are restarted, crash, fill their disk and refuse files.
// CHAOS_SEEDS=100 runs more seeds, and CHAOS_FROM=5000 begins elsewhere.

import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Uploader } from 'upload-zone/core';
import { bytes, md5, MiB, seeded, tempDir } from '../support/bytes.js';
import { clientOf, filesIn } from '../support/receiver.js';
import { listen } from '../support/servers.js';
import { loseReply } from '../support/site.js';
import { smallDisk } from '../support/small-disk.js';
import { deploy, REFUSAL } from './deployment.js';

const FROM = Number(process.env.CHAOS_FROM ?? 1);
const SEEDS = Number(process.env.CHAOS_SEEDS ?? 12);
const WAYS = [
  { protocol: 'resumable', chunkSize: 4000 },
  { protocol: 'multipart' },
  { protocol: 'multipart', chunkSize: 4000 },
  { protocol: 'multipart', batchSize: 3 },
];

async function runSeed(seed, { disk, origin, serve, tally }) {
  const random = seeded(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const root = join(disk?.root ?? tempDir(), `seed-${seed}`);
  const site = deploy(root, random, disk);
  const sizes = {
    empty: 0,
    small: 1 + Math.floor(random() * 3000),
    large: 4001 + Math.floor(random() * 7000),
    virus: pick([100, 9000]),
  };
  const contents = Object.fromEntries(
    Object.entries(sizes).map(([name, size]) => [name, bytes(size, seed + name)]),
  );
  contents.twin = contents.large;

  // Each upset begins as a request arrives, and they come one after another.
  const due = [1, 2, 3].map(() => ({
    at: 1 + Math.floor(random() * 10),
    name: pick(Object.keys(site.upsets)),
  }));
  let requests = 0;
  let upsetting = Promise.resolve();
  let calm = false;
  serve((req, res) => {
    requests++;
    for (const { name } of calm ? [] : due.filter(({ at }) => at === requests)) {
      tally[name] = (tally[name] ?? 0) + 1;
      upsetting = upsetting.then(site.upsets[name]);
    }
    if (!calm && random() < 0.1) loseReply(res, () => site.handle(req, res));
    else site.handle(req, res);
  });

  const uploader = new Uploader({
    ...WAYS[seed % WAYS.length],
    endpoint: `${origin}/uploads`,
    retries: 500,
    retryDelay: 1,
    shouldRetry: ({ retryable }) => retryable && 2,
  });
  await uploader.add(Object.entries(contents).map(([name, data]) => new File([data], name)));
  let { failed } = await uploader.start();
  calm = true;
  await upsetting;
  await site.ready();
  // As a user would, who reads that the disk was full. The refusal is tried again too.
  for (let round = 0; round < 2 && failed.length; round++) {
    for (const { error } of failed)
      tally[`failed: ${error.message}`] = (tally[`failed: ${error.message}`] ?? 0) + 1;
    uploader.retry();
    ({ failed } = await uploader.start());
  }
  assert.deepEqual(
    failed.map(({ name, error }) => [name, error.message]),
    [['virus', REFUSAL]],
  );

  await site.upsets.outage();
  await site.ready();
  const client = clientOf(`${origin}/uploads`);
  const listed = await client.list();
  const done = uploader.files.filter(({ status }) => status === 'done');
  const expected = Object.fromEntries(
    done.map(({ name, response }) => [response.id, md5(contents[name])]),
  );
  const served = await Promise.all(
    listed.map(async (file) => [file.id, md5(await client.download(file))]),
  );
  assert.deepEqual([Object.fromEntries(served), listed.length], [expected, 4]);
  assert.deepEqual(Object.fromEntries(site.app.passed), expected);
  assert.deepEqual([site.app.problems, filesIn(site.dir(), 'incoming')], [[], []]);
  // Only a crash or a full disk can keep a refusal from being written down.
  const mayForget = due.filter(({ name }) => name === 'crash' || name === 'full disk').length;
  assert.ok(site.app.refusals.virus <= 1 + mayForget, `refused ${site.app.refusals.virus} times`);
  await site.close();
  rmSync(root, { recursive: true, force: true });
}

test(`for ${SEEDS} seeds, each done file is whole, stored once and passed, and nothing else is visible`, async (t) => {
  let handler;
  const { origin, close } = await listen((req, res) => handler(req, res));
  t.after(close);
  t.mock.method(console, 'warn', () => {});
  // A page's own origin gets an Idempotency-Key.
  globalThis.location = new URL(origin);
  const bench = { disk: smallDisk(MiB), origin, serve: (given) => (handler = given), tally: {} };
  for (let seed = FROM; seed < FROM + SEEDS; seed++) {
    await runSeed(seed, bench).catch((error) => {
      throw Object.assign(error, { message: `Seed ${seed}: ${error.message}` });
    });
  }
  t.diagnostic(JSON.stringify({ realDisk: !!bench.disk, ...bench.tally }));
});

// npm run bench [-- ROW…]. See docs/reference/performance.md for the method and the settings.

import { execFileSync } from 'node:child_process';
import { rmSync, utimesSync } from 'node:fs';
import { diskFile, KiB, MiB, tempDir } from '../support/bytes.js';
import { startCli } from '../support/servers.js';
import { openBench } from './in-browser.js';
import { loadReceiver } from './receiver-load.js';
import { openRecords } from './records.js';
import { printSizes } from './sizes.js';
import { slowLink } from './slow-link.js';
import { peakMemory, race } from './stats.js';

const GiB = 1024 * MiB;
const OURS = 'upload-zone';
const PEERS = ['webuploader', 'dropzone', 'uppy', 'filepond', 'filepond5', 'vaadin'];
const USUAL = PEERS.slice(0, 4);
const LINK = { bytesPerSecond: 2.5e6, delayMs: 50 };
const SERVERS = [OURS, 'bare', 'multer', '@tus/server'];

const { origin, http2, measure, photos } = await openBench();
const made = {};

/** A file of noise on disk, with its digest by `md5sum`. */
async function large(size) {
  const path = (made[size] ??= await diskFile('large.bin', size));
  return {
    paths: [path],
    digest: (made[path] ??= String(execFileSync('md5sum', [path])).slice(0, 32)),
  };
}

async function small(count, size = 4 * KiB) {
  const folder = tempDir();
  made[`${count} small`] ??= await Promise.all(
    Array.from({ length: count }, (_, index) => diskFile(`file-${index}.bin`, size, { folder })),
  );
  // As picked files are. One that was saved a moment ago needs a slower check for changes.
  for (const path of made[`${count} small`]) utimesSync(path, 1e9, 1e9);
  return { work: 'upload', paths: made[`${count} small`], bytes: count * size };
}
const whole = async () => ({ work: 'upload', paths: (await large(GiB)).paths, bytes: GiB });
const chunked = async (size) => ({
  work: 'upload',
  chunked: 5 * MiB,
  hash: true,
  bytes: size,
  ...(await large(size)),
});

/** Uploads to the real receiver, which must end up with the digest of `md5sum`. */
async function resumable(task, link?) {
  const dir = tempDir();
  const receiver = await startCli(dir, '--allow-origin', origin);
  const port = link ? await slowLink(receiver.port, link) : receiver.port;
  const sample = await measure({
    name: OURS,
    work: 'upload',
    protocol: 'resumable',
    endpoint: `http://127.0.0.1:${port}/uploads`,
    memory: true,
    ...task,
  });
  sample['receiver, MB:'] = peakMemory(receiver.pid);
  await receiver.kill();
  rmSync(dir, { recursive: true });
  return sample;
}

const LOADS = {
  'one 1 GiB file': { count: 1, size: GiB, clients: 1 },
  '1,000 files of 4 KiB, from 3 connections': { count: 1000, size: 4 * KiB, clients: 3 },
  '200 clients at once, 1 MiB each': { count: 200, size: MiB, clients: 200 },
};

const ROWS = {
  size: () => printSizes(PEERS),
  async distant() {
    const task = { ...(await small(300, 20_000)), latency: 100, patience: 25 };
    for (const [title, more] of Object.entries({
      'HTTP/1.1': { lanes: 6 },
      'HTTP/2': { lanes: 20, at: http2 },
      'HTTP/2, with the CPU slowed four times': { lanes: 20, at: http2, slowdown: 4 },
    })) {
      await race(
        `300 files of 20 kB, each reply after 100 ms, ${title}`,
        [OURS, 'bare', ...USUAL],
        (name) => measure({ name, ...task, ...more }),
      );
    }
  },
  async first() {
    const cold = {
      paths: await photos(1, { width: 1600 }),
      pictures: true,
      latency: 150,
      patience: 10,
    };
    await race('The first thumbnail, 2 MP, at 150 ms a request', [OURS, 'bare', ...USUAL], (name) =>
      measure({ ...cold, name, work: 'thumbnails', decodeWidth: 1600 }),
    );
    await race('The first photo sent', [OURS, 'resized', 'bare', ...USUAL], (name) =>
      measure({
        ...cold,
        work: 'upload',
        ...(name === 'resized' ? { name: OURS, resize: 1200 } : { name }),
      }),
    );
  },
  async order() {
    const size = 20 * MiB;
    const task = { work: 'upload', paths: (await large(size)).paths, bytes: size };
    const ways = {
      'in order': {},
      parallel: { parallelChunks: true },
      bare: { name: 'bare', chunked: 0 },
    };
    for (const chunked of [5 * MiB, 2 * MiB]) {
      await race(
        `20 MiB in chunks of ${chunked / MiB} MiB, at 20 Mbit/s with a 100 ms round trip`,
        Object.keys(ways),
        async (way) =>
          measure({
            name: OURS,
            ...task,
            chunked,
            at: `http://127.0.0.1:${await slowLink(new URL(origin).port, LINK)}`,
            ...ways[way],
          }),
      );
    }
  },
  async edit() {
    const task = { name: OURS, restore: 'bench' };
    await race('Assign 1,000 existing files, with restore', [OURS], () =>
      measure({ ...task, work: 'existing', count: 1000 }),
    );
    await race('Reverse 4,000 values', [OURS], () =>
      measure({ ...task, work: 'reverse', count: 4000 }),
    );
  },
  async add() {
    await race('Add 10,000 files, until painted', [OURS, ...USUAL], (name) =>
      measure({ name, work: 'add', count: 10_000, patience: 20 }),
    );
    await race('Add 100,000', [OURS], (name) => measure({ name, work: 'add', count: 100_000 }));
  },
  small: () =>
    race('1,000 files of 4 KiB on disk, a request each', [OURS, 'bare', ...USUAL], async (name) =>
      measure({ name, ...(await small(1000)), patience: 20 }),
    ),
  batched: () =>
    race('The same, 50 a request', [OURS, 'bare', 'dropzone'], async (name) =>
      measure({ name, ...(await small(1000)), batch: 50 }),
    ),
  big: () =>
    race('One 1 GiB file', [OURS, 'bare', ...USUAL], async (name) =>
      measure({ name, ...(await whole()), patience: 60 }),
    ),
  hash: () =>
    race('MD5 of 1 GiB on disk', [OURS, 'spark-md5'], async (name) =>
      measure({ name, work: 'hash', ...(await large(GiB)) }),
    ),
  chunks: () =>
    race('1 GiB in 5 MiB chunks, with its MD5', [OURS, 'bare', 'webuploader'], async (name) =>
      measure({ name, ...(await chunked(GiB)), ...(name === 'bare' && { digest: undefined }) }),
    ),
  async thumbnails() {
    for (const embedded of [true, false]) {
      const paths = await photos(24, { embedded });
      const title = `24 JPEGs of 12 MP ${embedded ? 'with' : 'without'} a preview, until each shows`;
      await race(title, [OURS, 'bare', ...USUAL], (name) =>
        measure({
          name,
          work: 'thumbnails',
          pictures: true,
          paths,
          decodeWidth: 4000,
          patience: 20,
        }),
      );
    }
  },
  async receiver() {
    for (const [title, load] of Object.entries(LOADS))
      await race(`Receiver: ${title}`, SERVERS, (name) => loadReceiver(name, load));
  },
  async 'receiver-memory'() {
    await race(
      'Receiver: 2,000 clients at once, 1 MiB each',
      [OURS],
      (name) => loadReceiver(name, { count: 2000, size: MiB, clients: 2000 }),
      3,
    );
    await race('Receiver: a start with 200,000 records', [OURS], () => openRecords(200_000), 1);
  },
  async resumable() {
    await race('resumable: 1 GiB on loopback', [OURS, 'bare'], async (name) =>
      name === OURS ? resumable(await large(GiB)) : measure({ name, ...(await whole()) }),
    );
    await race('resumable: 1,000 files of 4 KiB on loopback', [OURS], () =>
      resumable({ count: 1000 }),
    );
    const [size, link] = [32 * MiB, LINK];
    await race('resumable: 32 MiB at 20 Mbit/s, 100 ms round trip', [OURS], async () => {
      const sample = await resumable(await large(size), link);
      return {
        ...sample,
        'bandwidth used, %:': (100 * size) / (link.bytesPerSecond * (sample.ms / 1000)),
      };
    });
  },
  async memory() {
    for (const size of [500 * MiB, 5 * GiB])
      await race(
        `resumable: ${size / MiB} MiB`,
        [OURS],
        async () => resumable(await large(size)),
        1,
      );
  },
  /** Each row once as it is, and once at ten times the count or size. */
  async scale() {
    const paths = await photos(240);
    const ours = (task) => measure({ name: OURS, memory: true, ...task });
    const scaled = {
      small: async (times) => ours(await small(1000 * times)),
      batched: async (times) => ours({ ...(await small(1000 * times)), batch: 50 }),
      hash: async (times) => ours({ work: 'hash', ...(await large(GiB * times)) }),
      chunks: async (times) => ours(await chunked(GiB * times)),
      // The list makes only those in view, so this calls thumbnail() for each.
      thumbnails: (times) => ours({ work: 'everyThumbnail', paths: paths.slice(0, 24 * times) }),
      'receiver, one file': (times) =>
        loadReceiver(OURS, { count: 1, size: GiB * times, clients: 1 }),
      'receiver, small files': (times) =>
        loadReceiver(OURS, { count: 1000 * times, size: 4 * KiB, clients: 3 }),
    };
    for (const [title, run] of Object.entries(scaled))
      await race(`Scale: ${title}`, ['1x', '10x'], (name) => run(parseInt(name)), 1);
  },
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !ROWS[name]);
if (unknown)
  throw new Error(`No row is named ${unknown}. There are: ${Object.keys(ROWS).join(', ')}.`);
for (const name of wanted.length ? wanted : Object.keys(ROWS)) await ROWS[name]();
process.exit();

import { randomBytes } from 'node:crypto';
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '../support/bytes.js';
import { startProcess } from '../support/servers.js';

const id = () => randomBytes(16).toString('hex');
const OPEN = `
  import { createReceiver } from './dist/node/receiver.js';
  await createReceiver({ dir: process.argv[1], onError() {} }).ready;
  gc();
  console.log('heap', process.memoryUsage().heapUsed / 1e6, process.uptime() * 1000);
  setInterval(() => {}, 1000);`;

/** Starts a receiver with a heap of 256 MB on this many records, each of a size of its own. */
export async function openRecords(count) {
  const dir = tempDir();
  for (let index = 0; index < count; index++) {
    const record = {
      name: `IMG_2026_holiday_${index}.jpg`,
      size: 1e6 + index,
      type: 'image/jpeg',
      id: id(),
      owner: `user${index % 1000}`,
      md5: id(),
      sentBy: { sender: id(), fields: id() },
      key: id(),
      created: 1e12 + index,
    };
    appendFileSync(join(dir, 'records.jsonl'), `\n${JSON.stringify(record)}`);
  }
  const flags = ['--expose-gc', '--max-old-space-size=256', '--input-type=module', '-e', OPEN, dir];
  const { match, kill } = await startProcess(process.execPath, flags, /heap (\S+) (\S+)\n/);
  await kill();
  rmSync(dir, { recursive: true });
  return { ms: Number(match[2]), 'heap, MB:': Number(match[1]) };
}

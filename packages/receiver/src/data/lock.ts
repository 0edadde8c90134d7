// One process for each directory. Each that wants it listens on a socket of its own there, and has
// it if no other socket answers. The kernel closes a socket however its process ends, and the
// containers on a volume share that kernel. Where there are no sockets, or the holder is on another
// machine, the entry's date stands in: the holder renews it.

import { abortable, asRecord } from '@upload-zone/common';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { readdir, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { connect, createServer, type Socket } from 'node:net';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { derivedId, randomId } from '../ids.js';
import { ifMissing } from './durable.js';

const RENEW_MS = 2000;
const STALE_MS = 20_000;
const LONGEST_SOCKET_PATH = 100;
const ENTRY = /^lock-[\da-f]{8}-[\da-f]{8}$/;
const BOOT_ID = '/proc/sys/kernel/random/boot_id';

export interface DirectoryLock {
  /** False once the entry is gone, as when the directory has been replaced. */
  isHeld(): boolean;
  release(): Promise<void>;
}

/** Resolves once no other process has the directory. Until then it changes nothing there. */
export async function lockDirectory(
  dir: string,
  signal: AbortSignal,
  onWait: () => void,
): Promise<DirectoryLock> {
  const kernel = derivedId(existsSync(BOOT_ID) ? readFileSync(BOOT_ID, 'utf8') : hostname());
  const prefix = `lock-${kernel.slice(0, 8)}-`;
  const entries = async (): Promise<string[]> =>
    (await readdir(dir)).filter((name) => ENTRY.test(name));
  const findHolder = async (names: string[]): Promise<Holder | undefined> => {
    for (const name of names) {
      const holder = await holderOf(dir, name, name.startsWith(prefix));
      if (holder) return holder;
    }
  };

  for (;;) {
    const holder = await findHolder(await entries());
    if (holder) {
      onWait();
      await untilGone(holder, signal);
      continue;
    }
    const name = prefix + randomId().slice(0, 8);
    const lock = await claim(dir, name);
    const others = (await entries()).filter((other) => other !== name);
    const rival = await findHolder(others);
    if (!rival) {
      // Only the winner tidies, since a rival's socket looks dead for an instant as it opens.
      await Promise.all(others.map((other) => rm(join(dir, other), { force: true })));
      return lock;
    }
    rival.connection?.destroy();
    await lock.release();
    await delay(Math.random() * 50, undefined, { signal });
  }
}

interface Holder {
  /** Closes when the holder lets go. */
  connection?: Socket;
}

async function holderOf(
  dir: string,
  name: string,
  sameKernel: boolean,
): Promise<Holder | undefined> {
  const info = await stat(join(dir, name)).catch(ifMissing(undefined));
  if (!info) return;
  if (sameKernel && info.isSocket()) {
    const address = addressOf(dir, name);
    const connection = connect(address.path).on('error', () => {});
    try {
      await once(connection, 'connect');
      return { connection: connection.resume() };
    } catch (error) {
      const { code } = asRecord(error);
      if (code === 'ECONNREFUSED' || code === 'ENOENT') return;
      if (code === 'EAGAIN') return {};
    } finally {
      address.close();
    }
  }
  if (Date.now() - info.mtimeMs < STALE_MS) return {};
}

async function untilGone({ connection }: Holder, signal: AbortSignal): Promise<void> {
  if (!connection) return delay(RENEW_MS / 4, undefined, { signal });
  await abortable<unknown>(signal, (resolve) => {
    if (connection.closed) resolve(undefined);
    connection.on('close', resolve);
  }).finally(() => connection.destroy());
}

async function claim(dir: string, name: string): Promise<DirectoryLock> {
  const path = join(dir, name);
  const address = addressOf(dir, name);
  const waiting = new Set<Socket>();
  const server = createServer((socket) => {
    waiting.add(socket.unref().resume());
    socket.on('error', () => {}).on('close', () => waiting.delete(socket));
  }).unref();
  try {
    if (Buffer.byteLength(address.path) > LONGEST_SOCKET_PATH) throw new RangeError(path);
    // Exclusive, or a cluster's primary process would hold it for its worker.
    await once(
      server.listen({ path: address.path, exclusive: true, writableAll: true }),
      'listening',
    );
  } catch {
    await writeFile(path, '');
  }
  const renew = (): void => void utimes(path, new Date(), new Date()).catch(() => {});
  const renewing = setInterval(renew, RENEW_MS).unref();
  return {
    isHeld: () => existsSync(path),
    async release() {
      clearInterval(renewing);
      server.close();
      address.close();
      await rm(path, { force: true }).finally(() => waiting.forEach((socket) => socket.destroy()));
    },
  };
}

/** A socket's path must be short. On Linux, an open folder has a short one. */
function addressOf(dir: string, name: string): { path: string; close(): void } {
  const path = join(dir, name);
  if (Buffer.byteLength(path) <= LONGEST_SOCKET_PATH || process.platform !== 'linux')
    return { path, close() {} };
  const folder = openSync(dir, 'r');
  return { path: `/proc/self/fd/${folder}/${name}`, close: () => closeSync(folder) };
}

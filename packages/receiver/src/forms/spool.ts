// Where a file part waits until its request has been read to the end.

import { createHash } from 'node:crypto';
import { closeSync, createWriteStream, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { unlink } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import zlib from 'node:zlib';

/** Node 21, and 22 before 22.2, lack it. */
export const CAN_CRC = 'crc32' in zlib;

/** A file part, written to a temporary file. */
export interface Part {
  name: string;
  type: string;
  size: number;
  md5: string;
  tempPath: string;
  /** Only for a chunk. */
  crc32?: number;
  /** A chunk that is held in memory has these, and no file. */
  pieces?: Buffer[];
}

export interface Spool {
  part: Part;
  closed: Promise<void>;
  discard(): Promise<void>;
}

/** Counts the part's bytes, and its checksums. */
export function measure(
  stream: Readable,
  part: Part,
  wants: { md5: boolean; crc32: boolean },
): void {
  const hash = wants.md5 ? createHash('md5') : undefined;
  stream.on('data', (bytes: Buffer) => {
    hash?.update(bytes);
    if (wants.crc32) part.crc32 = zlib.crc32(bytes, part.crc32);
    part.size += bytes.length;
  });
  stream.on('end', () => {
    part.md5 = hash?.digest('hex') ?? '';
  });
}

export function toFile(stream: Readable, part: Part, highWaterMark: number): Spool {
  const file = createWriteStream(part.tempPath, { flags: 'wx', highWaterMark });
  const closed = new Promise<void>((resolve, reject) => {
    file.on('close', () => (file.errored ? reject(file.errored) : resolve())).on('error', () => {});
  });
  stream.pipe(file);
  async function discard(): Promise<void> {
    file.destroy();
    await closed.catch(() => {});
    await unlink(part.tempPath).catch(() => {}); // What is left is swept later.
  }
  return { part, closed, discard };
}

/** For a few kilobytes, four trips to the thread pool cost more than the calls themselves. */
export function toSmallFile(stream: Readable, part: Part): Spool {
  let descriptor: number | undefined = openSync(part.tempPath, 'wx');
  function close(): void {
    const open = descriptor;
    descriptor = undefined;
    if (open !== undefined) closeSync(open);
  }
  async function write(): Promise<void> {
    const pieces: Buffer[] = [];
    await new Promise((resolve) =>
      stream.on('data', (bytes) => pieces.push(bytes)).on('end', resolve),
    );
    if (descriptor !== undefined) writeFileSync(descriptor, Buffer.concat(pieces));
    close();
  }
  async function discard(): Promise<void> {
    try {
      close();
      unlinkSync(part.tempPath);
    } catch {
      // As above.
    }
  }
  return { part, closed: write(), discard };
}

/** Saves writing a chunk, and reading it back, before it is written to its place. */
export function toMemory(stream: Readable, part: Part): Spool {
  const pieces: Buffer[] = [];
  part.pieces = pieces;
  const closed = new Promise<void>((resolve) => {
    stream.on('data', (bytes) => pieces.push(bytes)).on('end', resolve);
  });
  return { part, closed, discard: async () => {} };
}

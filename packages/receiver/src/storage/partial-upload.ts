import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, open, rm, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Part } from '../http/form.js';
import { syncFolder, withSync } from './durable.js';
import { Journal } from './journal.js';
import type { NewFile } from './library.js';

export type ByteRange = [start: number, end: number];

export interface Header {
  owner: string;
  size: number;
  /** The id that the finished file gets. */
  fileId: string;
}

export interface ChunkNote {
  start: number;
  end: number;
  md5: string;
}

/** What has happened to an upload in WebUploader's format: see routes/chunked.ts. */
export type Mark = 'finished' | 'repeated' | 'mixed';

type Line = Header | ChunkNote | { mark: Mark };

const PIECE = 2 ** 20;

/** An unfinished file: its bytes at their final offsets, and a log of which are safely there. */
export class PartialUpload {
  readonly header: Header;
  readonly dataPath: string;
  readonly chunks: ChunkNote[] = [];
  readonly marks = new Set<Mark>();
  /** Sorted, and merged where they touch. */
  received: ByteRange[] = [];
  touched = Date.now();
  /** What came with the last chunk in WebUploader's format. It is kept in memory only. */
  lastChunk?: { by: NewFile['sentBy']; fields: unknown };
  readonly #log: Journal<Line>;
  readonly #hash = createHash('md5');
  #hashed = 0;
  #hashing: Promise<void> = Promise.resolve();

  private constructor(folder: string, header: Header) {
    this.header = header;
    this.dataPath = join(folder, 'data');
    this.#log = new Journal(join(folder, 'log.jsonl'));
  }

  static reserve(folder: string, header: Header): PartialUpload {
    return new PartialUpload(folder, header);
  }

  /** Resolves with nothing for a folder that a crash left half made or half removed. */
  static async load(folder: string): Promise<PartialUpload | undefined> {
    const logPath = join(folder, 'log.jsonl');
    let upload: PartialUpload | undefined;
    for await (const line of new Journal<Line>(logPath).read()) {
      if ('owner' in line) upload = new PartialUpload(folder, line);
      else if (upload) upload.#apply(line);
    }
    if (!upload || !(upload.marks.size || (await stat(upload.dataPath).catch(() => false)))) return;
    upload.touched = (await stat(logPath)).mtimeMs;
    return upload;
  }

  get complete(): boolean {
    return this.#gaps(0, this.header.size).length === 0;
  }

  async create(): Promise<void> {
    const folder = dirname(this.dataPath);
    // What is there may be a hard link to a stored file, which must not be written through.
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder);
    await writeFile(this.dataPath, '');
    await this.#log.append(this.header);
    await Promise.all([syncFolder(folder), syncFolder(dirname(folder))]);
  }

  /** Writes only what is missing, so that acknowledged bytes never change. */
  async write(start: number, { tempPath, size, md5 }: Part): Promise<void> {
    const gaps = this.#gaps(start, start + size);
    if (!gaps.length) return;
    await withSync(this.dataPath, 'r+', async (data) => {
      for (const [from, to] of gaps) await copy(tempPath, from - start, data, from, to - from);
    });
    await this.#note({ start, end: start + size, md5 });
    // Hashing keeps up in the background, so that finishing has little left to do.
    this.#catchUp().catch(() => {});
  }

  /** After any mark the bytes are no longer needed. */
  async mark(mark: Mark): Promise<void> {
    if (!this.marks.has(mark)) await this.#note({ mark });
    await rm(this.dataPath, { force: true });
  }

  /** Of the bytes as they are on disk. */
  async md5(): Promise<string> {
    await this.#catchUp();
    return this.#hash.copy().digest('hex');
  }

  #catchUp(): Promise<void> {
    const run = async (): Promise<void> => {
      const [start, end] = this.received[0] ?? [0, 0];
      if (start > 0 || end <= this.#hashed) return;
      const range = { start: this.#hashed, end: end - 1, highWaterMark: PIECE };
      for await (const bytes of createReadStream(this.dataPath, range)) {
        this.#hash.update(bytes);
        this.#hashed += bytes.length;
      }
    };
    this.#hashing = this.#hashing.then(run, run);
    return this.#hashing;
  }

  async #note(line: ChunkNote | { mark: Mark }): Promise<void> {
    await this.#log.append(line);
    this.#apply(line);
    this.touched = Date.now();
  }

  #apply(line: ChunkNote | { mark: Mark }): void {
    if ('mark' in line) return void this.marks.add(line.mark);
    this.chunks.push(line);
    const before = this.received.filter(([, end]) => end < line.start);
    const after = this.received.filter(([start]) => start > line.end);
    const touching = this.received.slice(before.length, this.received.length - after.length).flat();
    const merged: ByteRange = [Math.min(line.start, ...touching), Math.max(line.end, ...touching)];
    this.received = [...before, merged, ...after];
  }

  #gaps(from: number, to: number): ByteRange[] {
    const gaps: ByteRange[] = [];
    for (const [start, end] of [...this.received, [to, to] as ByteRange]) {
      if (Math.min(start, to) > from) gaps.push([from, Math.min(start, to)]);
      from = Math.max(from, end);
    }
    return gaps;
  }
}

async function copy(
  path: string,
  from: number,
  target: FileHandle,
  to: number,
  length: number,
): Promise<void> {
  const source = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(Math.min(PIECE, length));
    for (let done = 0; done < length;) {
      const { bytesRead } = await source.read(
        buffer,
        0,
        Math.min(PIECE, length - done),
        from + done,
      );
      if (!bytesRead) throw new Error(`${path} is shorter than the chunk that was written to it.`);
      done += (await target.write(buffer, 0, bytesRead, to + done)).bytesWritten;
    }
  } finally {
    await source.close();
  }
}

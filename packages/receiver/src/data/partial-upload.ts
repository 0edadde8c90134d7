import { asRecord } from '@upload-zone/common';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, open, rm, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { ReceiverError } from '../errors.js';
import type { Part } from '../forms/form.js';
import { ByteRanges, type ByteRange } from './byte-ranges.js';
import { ifMissing, syncFolder, withSync } from './durable.js';
import { Journal } from './journal.js';
import type { NewFile } from './records.js';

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
/** A client leaves a gap for each request that it has under way, so never nearly so many. */
const MOST_RANGES = 10_000;

/** An unfinished file: its bytes at their final offsets, and a log of which are safely there. */
export class PartialUpload {
  readonly header: Header;
  readonly dataPath: string;
  readonly marks = new Set<Mark>();
  touched = Date.now();
  /** What came with the last chunk in WebUploader's format. It is kept in memory only. */
  lastChunk?: { by: NewFile['sentBy']; fields: unknown };
  readonly #ranges = new ByteRanges();
  /** By where each chunk starts. Only WebUploader's format needs them. */
  readonly #digests = new Map<number, string>();
  readonly #keepsDigests: boolean;
  readonly #log: Journal<Line>;
  readonly #hash = createHash('md5');
  #hashed = 0;
  #hashing: Promise<void> = Promise.resolve();

  private constructor(folder: string, header: Header) {
    this.header = header;
    this.#keepsDigests = header.fileId !== basename(folder);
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
    for await (const { value } of new Journal<Line>(logPath).read()) {
      // A line that can't be read is a chunk that has to be sent again.
      const { owner, start, end, mark } = asRecord(value);
      if (typeof owner === 'string') upload = new PartialUpload(folder, value as Header);
      else if (upload && (mark || [start, end].every(Number.isSafeInteger)))
        upload.#apply(value as ChunkNote);
    }
    if (!upload) return;
    const data = await stat(upload.dataPath).catch(ifMissing(undefined));
    if (!data && upload.complete && upload.#keepsDigests) upload.marks.add('finished');
    const hasBytes = data && data.size >= (upload.received.at(-1)?.[1] ?? 0);
    if (!hasBytes && !upload.marks.size) return;
    upload.touched = (await stat(logPath)).mtimeMs;
    return upload;
  }

  get received(): ByteRange[] {
    return this.#ranges.list;
  }

  get complete(): boolean {
    return this.#ranges.gaps(0, this.header.size).length === 0;
  }

  /** Whether other bytes are known to be where this chunk belongs. */
  contradicts(start: number, { size, md5 }: Part): boolean {
    const held = this.#digests.get(start);
    if (held) return held !== md5;
    const [gap] = this.#ranges.gaps(start, start + size);
    return !gap || gap[1] - gap[0] < size;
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
  async write(start: number, { tempPath, pieces, size, md5 }: Part): Promise<void> {
    const gaps = this.#ranges.gaps(start, start + size);
    if (!gaps.length) return;
    if (this.received.length >= MOST_RANGES && !this.#ranges.touches(start, start + size)) {
      throw new ReceiverError(
        'bad-request',
        `An upload may have ${MOST_RANGES} gaps. Fill some first.`,
      );
    }
    await withSync(this.dataPath, 'r+', async (data) => {
      for (const [from, to] of gaps) {
        if (pieces) await writeAll(data, within(pieces, from - start, to - start), from);
        else await copy(tempPath, from - start, data, from, to - from);
      }
    });
    await this.#note({ start, end: start + size, md5 });
    // Hashing keeps up in the background, so that finishing has little left to do.
    this.#catchUp().catch(() => {});
  }

  /** After any mark the bytes are no longer needed. */
  async mark(mark: Mark): Promise<void> {
    // On a full disk it is enough that the bytes are gone: see `load`.
    if (!this.marks.has(mark)) await this.#note({ mark }).catch(() => this.marks.add(mark));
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
    this.#ranges.add(line.start, line.end);
    if (this.#keepsDigests) this.#digests.set(line.start, line.md5);
  }
}

/** The stretch of the pieces between two offsets. */
function within(pieces: Buffer[], from: number, to: number): Buffer[] {
  let at = 0;
  return pieces.flatMap((piece) => {
    const cut = piece.subarray(Math.max(0, from - at), Math.max(0, to - at));
    at += piece.length;
    return cut.length ? [cut] : [];
  });
}

/** A write stops short when the disk fills, and only the next one says why. */
async function writeAll(target: FileHandle, pieces: Buffer[], position: number): Promise<void> {
  if (!pieces.length) return;
  const { bytesWritten } = await target.writev(pieces, position);
  await writeAll(target, within(pieces, bytesWritten, Infinity), position + bytesWritten);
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

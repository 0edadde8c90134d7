import { readBytes, throwIfAborted, timeSlicer } from '@upload-zone/common';
import type { JobContext } from '../workers/messages.js';

const PROGRESS_MS = 50;
const STALL_MS = 3000;

/** A job asks for the CRC-32 of every `chunkSize` bytes, and its progress brings those found. */
export interface Checksums {
  chunkSize?: number;
  found?: number[];
}

export interface Hasher {
  /** The most that one `update` should get. */
  readonly pieceSize: number;
  update(bytes: Uint8Array<ArrayBuffer>): void;
  hex(): string;
}

/** Each piece is valid only until the next is asked for. */
async function* pieces(blob: Blob, size: number): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const reader = blob.size > size ? byobReader(blob) : undefined;
  let at = 0;
  try {
    // One buffer goes back and forth, which spares the garbage collector a copy of the file.
    for (let buffer = new ArrayBuffer(reader ? size : 0); reader && at < blob.size;) {
      const piece = await readInto(reader, buffer);
      if (!piece?.length) break;
      at += piece.length;
      yield piece;
      buffer = piece.buffer;
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  // Slices serve where there is no stream, and take over from one that has stalled.
  for (; at < blob.size; at += size) {
    const slice = blob.size > size ? blob.slice(at, at + size) : blob;
    yield new Uint8Array(await readBytes(slice));
  }
}

/** Resolves with nothing if the stream stalls. The timer also keeps it from being collected. */
function readInto(
  reader: ReadableStreamBYOBReader,
  buffer: ArrayBuffer,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), STALL_MS);
    reader
      .read(new Uint8Array(buffer))
      .then(({ value }) => resolve(value), reject)
      .finally(() => clearTimeout(timer));
  });
}

function byobReader(blob: Blob): ReadableStreamBYOBReader | undefined {
  try {
    return blob.stream().getReader({ mode: 'byob' });
  } catch {
    return undefined; // Safari has no byte streams.
  }
}

export async function digest(
  blob: Blob,
  hasher: Hasher,
  { signal, onProgress }: JobContext<Checksums>,
  /** Gives the checksums of the chunks that a piece completes. */
  check?: (piece: Uint8Array<ArrayBuffer>) => number[],
): Promise<string> {
  const yieldIfDue = timeSlicer();
  let read = 0;
  let reported = performance.now();
  let cause: unknown;
  try {
    for await (const piece of pieces(blob, hasher.pieceSize)) {
      throwIfAborted(signal);
      hasher.update(piece);
      read += piece.length;
      const found = check?.(piece);
      if (found?.length || (performance.now() - reported > PROGRESS_MS && read < blob.size)) {
        reported = performance.now();
        onProgress(read / blob.size, { found });
      }
      await yieldIfDue();
    }
  } catch (error) {
    cause = error;
  }
  throwIfAborted(signal);
  // Browsers report a changed file in several ways, or just stop early.
  if (read !== blob.size) {
    throw Object.assign(new Error('The file could not be read to its end.', { cause }), {
      name: 'NotReadableError',
    });
  }
  return hasher.hex();
}

import { timeSlicer } from '../time-slice.js';
import type { JobContext } from '../workers/messages.js';

const PROGRESS_MS = 50;

export interface Hasher {
  /** The most that one `update` should get. */
  readonly pieceSize: number;
  update(bytes: Uint8Array<ArrayBuffer>): void;
  hex(): string;
}

/** Each piece is valid only until the next is asked for. */
async function* pieces(blob: Blob, size: number): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const reader = blob.size > size ? byobReader(blob) : undefined;
  if (!reader) {
    for (let at = 0; at < blob.size; at += size) {
      yield new Uint8Array(
        await (blob.size > size ? blob.slice(at, at + size) : blob).arrayBuffer(),
      );
    }
    return;
  }
  try {
    // One buffer goes back and forth, which spares the garbage collector a copy of the file.
    for (let buffer = new ArrayBuffer(size); ;) {
      const { value, done } = await reader.read(new Uint8Array(buffer));
      if (done) return;
      yield value;
      buffer = value.buffer;
    }
  } finally {
    reader.cancel().catch(() => {});
  }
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
  { signal, onProgress }: JobContext,
): Promise<string> {
  const breather = timeSlicer();
  let read = 0;
  let reported = performance.now();
  let cause: unknown;
  try {
    for await (const piece of pieces(blob, hasher.pieceSize)) {
      signal.throwIfAborted();
      hasher.update(piece);
      read += piece.length;
      if (performance.now() - reported > PROGRESS_MS && read < blob.size) {
        reported = performance.now();
        onProgress(read / blob.size);
      }
      await breather();
    }
  } catch (error) {
    cause = error;
  }
  signal.throwIfAborted();
  // Browsers report a changed file in several ways, or just stop early.
  if (read !== blob.size) {
    throw Object.assign(new Error('The file could not be read to its end.', { cause }), {
      name: 'NotReadableError',
    });
  }
  return hasher.hex();
}

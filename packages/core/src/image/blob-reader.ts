import { readBytes } from '@upload-zone/common';

const WINDOW = 128 * 1024;

/** Gives `length` bytes from `at`, or fewer where the blob ends. */
export type Read = (at: number, length: number) => Promise<DataView<ArrayBuffer>>;

/** For walking a container's headers. It reads ahead, since most of them lie close together. */
export function readerOf(blob: Blob): Read {
  let base = 0;
  let held = new ArrayBuffer(0);
  return async (at, length) => {
    if (at < base || Math.min(blob.size, at + length) > base + held.byteLength) {
      base = at;
      held = await readBytes(blob.slice(at, at + Math.max(WINDOW, length)));
    }
    return new DataView(held.slice(at - base, at - base + length));
  };
}

/** One character for each byte, so that positions in the text are offsets. */
export function asText(bytes: ArrayBufferView<ArrayBuffer>): string {
  return new TextDecoder('latin1').decode(bytes);
}

// Each body that is being read fills buffers. When there are many, they get smaller buffers and start
// a few at a time.

import { Slots } from '@upload-zone/common';
import { setTimeout as delay } from 'node:timers/promises';
import { ReceiverError } from '../errors.js';

/** Bodies that start at once. One that is slow has empty buffers, and soon stops counting. */
const STARTING = 64;
const START_MS = 250;
const WITH_FULL_BUFFERS = 16;
const MOST_AT_ONCE = 10_000;

const starts = new Slots(() => STARTING);
let reading = 0;

/** Runs `read` in its turn, with the size of buffer that it may use. */
export async function withReadSlot<T>(read: (bufferSize: number) => Promise<T>): Promise<T> {
  if (reading >= MOST_AT_ONCE)
    throw new ReceiverError('busy', 'The server is busy. Try again shortly.');
  reading++;
  try {
    if (reading <= WITH_FULL_BUFFERS) return await read(2 ** 20);
    return await new Promise<T>((resolve) => {
      void starts.run(new AbortController().signal, async () => {
        const result = read(2 ** 16);
        resolve(result);
        await Promise.race([result.catch(() => {}), delay(START_MS, undefined, { ref: false })]);
      });
    });
  } finally {
    reading--;
  }
}

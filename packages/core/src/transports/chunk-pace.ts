import { asRecord } from '@upload-zone/common';
import type { ResolvedOptions } from '../contract.js';

const SMALLEST = 32 * 1024;
/** The time that a chunk should take, unless `idleTimeout` is shorter. */
const AIM_MS = 30_000;

const paces = new Map<string, ChunkPace>();

/** Thrown to have the missing bytes cut into chunks of another size. */
export class RechunkNeeded extends Error {}

/** The largest chunk that suits the link to an endpoint, from how long the latest ones took. */
export class ChunkPace {
  bytes = Infinity;

  static of(endpoint: string): ChunkPace {
    const pace = paces.get(endpoint) ?? new ChunkPace();
    paces.set(endpoint, pace);
    return pace;
  }

  async watch<T>(size: number, { idleTimeout }: ResolvedOptions, request: Promise<T>): Promise<T> {
    const aim = Math.min(AIM_MS, idleTimeout / 2 || Infinity);
    const began = Date.now();
    try {
      const reply = await request;
      const share = (Date.now() - began) / aim;
      // Between the two nothing changes, so that chunks aren't cut anew at every turn.
      if (share > 2) this.#shrink(size / share);
      else if (share < 0.25 && size === this.bytes) this.bytes *= 2;
      return reply;
    } catch (error) {
      if (asRecord(error).code === 'timeout') this.#shrink(size / 4);
      throw error;
    }
  }

  #shrink(bytes: number): void {
    this.bytes = Math.min(this.bytes, Math.max(1, Math.floor(bytes / SMALLEST)) * SMALLEST);
  }
}

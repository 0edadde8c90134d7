import { abortable, sleep } from '../async/signals.js';
import type { Slots } from '../async/slots.js';
import type { BatchMember, ChunkFormat, Exchange } from '../contract.js';
import type { UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';

interface Rider extends BatchMember {
  readonly batch: NonNullable<ChunkFormat['batch']>;
  /** The most files in a request. */
  readonly limit: number;
  readonly signal: AbortSignal;
  onProgress(bytes: number): void;
}

interface Seat extends Rider {
  resolve(result: unknown): void;
  reject(reason: unknown): void;
  onLeave?(): void;
}

interface Group {
  readonly seats: Seat[];
  bytes: number;
}

/** Makes one attempt at a request that carries file bytes. */
type OpenExchange = (
  file: UploadFile,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
) => Exchange;

/** Gathers one uploader's small files into shared requests. */
export class Batcher {
  readonly #open = new Map<string, Group>();
  readonly #requests: Slots;
  readonly #openExchange: OpenExchange;

  constructor(requests: Slots, openExchange: OpenExchange) {
    this.#requests = requests;
    this.#openExchange = openExchange;
  }

  /** Sends a file in a shared request. Resolves with nothing if it has to go again by itself. */
  async ride(rider: Rider): Promise<{ result: unknown } | undefined> {
    try {
      const result = await this.#join(rider);
      if (result !== undefined) return { result };
    } catch (error) {
      await sleep((error as UploadError).retryAfter ?? 0, rider.signal);
    }
  }

  #join(rider: Rider): Promise<unknown> {
    const { request, batch, file, signal } = rider;
    const key = JSON.stringify([request.url, request.method, request.headers, batch.key?.(rider)]);
    return abortable(signal, (resolve, reject) => {
      const seat: Seat = { ...rider, resolve, reject };
      const open = this.#open.get(key);
      const group = open && open.bytes + file.size <= batch.maxBytes ? open : this.#begin(key);
      group.bytes += file.size;
      group.seats.push(seat);
      if (group.seats.length >= rider.limit) this.#open.delete(key);
      return () => {
        if (signal.aborted) seat.onLeave?.();
      };
    });
  }

  /** The group takes more files until a request is free for it. */
  #begin(key: string): Group {
    const group: Group = { seats: [], bytes: 0 };
    const close = (): void => {
      if (this.#open.get(key) === group) this.#open.delete(key);
    };
    this.#open.set(key, group);
    setTimeout(() => this.#send(group.seats, close));
    return group;
  }

  async #send(all: Seat[], close?: () => void): Promise<void> {
    const controller = new AbortController();
    try {
      await this.#requests.run(controller.signal, async () => {
        close?.();
        const seats = all.filter((seat) => !seat.signal.aborted);
        if (seats.length) await sendTogether(this.#openExchange, seats, controller);
      });
    } catch (error) {
      if (controller.signal.aborted) return this.#send(all);
      for (const seat of all) seat.reject(error);
    }
  }
}

async function sendTogether(
  openExchange: OpenExchange,
  seats: Seat[],
  controller: AbortController,
): Promise<void> {
  const first = seats[0]!;
  const total = seats.reduce((sum, seat) => sum + seat.file.size, 0);
  let sentAll = false;
  // A file that leaves takes the request with it, unless the server may have acted on it:
  // sending the others again would then store them twice.
  for (const seat of seats) {
    seat.onLeave = () => {
      if (!sentAll || seats.every(({ signal }) => signal.aborted)) controller.abort();
    };
  }
  const exchange = openExchange(first.file, controller.signal, (fraction) => {
    sentAll = fraction >= 1;
    let left = Math.round(fraction * total);
    for (const { file, onProgress } of seats) {
      if (left > 0) onProgress(Math.min(left, file.size));
      left -= file.size;
    }
  });
  // Fails if a file has changed on disk. One read costs less than a slice of each (see chunks.ts).
  await new Blob(seats.map(({ file }) => file.blob)).arrayBuffer();
  const results = await first.batch.send(seats, exchange);
  seats.forEach((seat, index) => seat.resolve(results[index]));
}

import type { Services } from './services.js';
import type { UploadError } from '../errors.js';
import { createExchange } from './attempt.js';
import { abortable, sleep } from '../async/signals.js';
import type { BatchMember, ChunkFormat } from '../contract.js';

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

const batchers = new WeakMap<Services, Batcher>();

/** Sends a file in a shared request. Resolves with nothing if it has to go again by itself. */
export async function ride(
  services: Services,
  rider: Rider,
): Promise<{ result: unknown } | undefined> {
  const batcher = batchers.get(services) ?? new Batcher(services);
  batchers.set(services, batcher);
  try {
    const result = await batcher.join(rider);
    if (result !== undefined) return { result };
  } catch (error) {
    await sleep((error as UploadError).retryAfter ?? 0, rider.signal);
  }
}

/** Gathers one uploader's small files into shared requests. */
class Batcher {
  readonly #open = new Map<string, { seats: Seat[]; bytes: number }>();
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  join(rider: Rider): Promise<unknown> {
    const { request, batch, file, signal } = rider;
    const key = JSON.stringify([request.url, request.method, request.headers, batch.key?.(rider)]);
    return abortable(signal, (resolve, reject) => {
      const seat: Seat = { ...rider, resolve, reject };
      let group = this.#open.get(key);
      if (!group || group.bytes + file.size > batch.maxBytes) {
        const opened = (group = { seats: [], bytes: 0 });
        this.#open.set(key, opened);
        // The group takes more files until a request is free for it.
        setTimeout(() =>
          this.#send(opened.seats, () => this.#open.get(key) === opened && this.#open.delete(key)),
        );
      }
      group.bytes += file.size;
      if (group.seats.push(seat) >= rider.limit) this.#open.delete(key);
      return () => signal.aborted && seat.onLeave?.();
    });
  }

  async #send(all: Seat[], close?: () => void): Promise<void> {
    const controller = new AbortController();
    try {
      await this.#services.scheduler.requests.run(controller.signal, async () => {
        close?.();
        const seats = all.filter((seat) => !seat.signal.aborted);
        if (seats.length) await sendTogether(this.#services, seats, controller);
      });
    } catch (error) {
      if (controller.signal.aborted) return this.#send(all);
      for (const seat of all) seat.reject(error);
    }
  }
}

async function sendTogether(
  services: Services,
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
  const exchange = createExchange(services, first.file, controller.signal, (fraction) => {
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

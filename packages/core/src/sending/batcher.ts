import { abortable, sleep } from '../../../common/src/signals.js';
import type { BatchMember, ChunkFormat } from '../contract.js';
import type { UploadError } from '../errors.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { createExchange, type Settings } from './attempt.js';
import { backoff } from './backoff.js';

interface Rider extends BatchMember {
  readonly file: TrackedFile;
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

const batchers = new WeakMap<Services, Batcher>();

/** One try in a shared request. Resolves with nothing if the file is to go again by itself. */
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
    const { unconfirmed, retryAfter } = error as UploadError;
    if (unconfirmed) throw error;
    if (retryAfter === undefined) return;
    await sleep(Math.max(retryAfter, backoff(services.options.retryDelay, 1)), rider.signal);
  }
}

/** Gathers one uploader's small files into shared requests. */
class Batcher {
  readonly #open = new Map<string, Group>();
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  /** Sends a file in a shared request, and resolves with its own result. */
  join(rider: Rider): Promise<unknown> {
    const { request, batch, file, signal } = rider;
    const key = JSON.stringify([
      request.url,
      request.method,
      request.headers,
      file.signIn.owner,
      batch.key?.(rider),
    ]);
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
  settings: Settings,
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
  const exchange = createExchange(settings, first.file, controller.signal, (fraction) => {
    sentAll = fraction >= 1;
    let left = Math.round(fraction * total);
    for (const { file, onProgress } of seats) {
      if (left > 0) onProgress(Math.min(left, file.size));
      left -= file.size;
    }
  });
  // Fails if a file has changed on disk. One read of all costs less than one of each.
  await new Blob(seats.map(({ file }) => file.blob)).arrayBuffer?.();
  const results = await first.batch.send(seats, exchange);
  seats.forEach((seat, index) => seat.resolve(results[index]));
}

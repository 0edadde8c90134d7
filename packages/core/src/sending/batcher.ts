import { abortable, sleep } from '@upload-zone/common';
import type { BatchMember, ChunkFormat } from '../contract.js';
import type { UploadError } from '../errors.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { addedHeaders, createExchange, type AttemptContext } from './attempt.js';
import { backoff } from './backoff.js';

interface BatchRequest extends BatchMember {
  readonly file: TrackedFile;
  readonly batch: NonNullable<ChunkFormat['batch']>;
  /** The most files in a request. */
  readonly limit: number;
  readonly signal: AbortSignal;
  onProgress(bytes: number): void;
}

interface BatchEntry extends BatchRequest {
  resolve(result: unknown): void;
  reject(reason: unknown): void;
  onLeave?(): void;
}

interface Group {
  readonly entries: BatchEntry[];
  bytes: number;
}

const batchers = new WeakMap<Services, Batcher>();

/** One try in a shared request. Resolves with nothing if the file is to go again by itself. */
export async function sendInBatch(
  services: Services,
  member: BatchRequest,
): Promise<{ result: unknown } | undefined> {
  const batcher = batchers.get(services) ?? new Batcher(services);
  batchers.set(services, batcher);
  try {
    const result = await batcher.join(member);
    if (result !== undefined) return { result };
  } catch (error) {
    const { unconfirmed, retryAfter } = error as UploadError;
    if (unconfirmed) throw error;
    if (retryAfter === undefined) return;
    await sleep(Math.max(retryAfter, backoff(services.options.retryDelay, 1)), member.signal);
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
  join(member: BatchRequest): Promise<unknown> {
    const { request, batch, file, signal } = member;
    const key = JSON.stringify([
      request.url,
      request.method,
      request.headers,
      addedHeaders(this.#services, request, file),
      batch.key?.(member),
    ]);
    return abortable(signal, (resolve, reject) => {
      const entry: BatchEntry = { ...member, resolve, reject };
      const open = this.#open.get(key);
      const group = open && open.bytes + file.size <= batch.maxBytes ? open : this.#begin(key);
      group.bytes += file.size;
      group.entries.push(entry);
      if (group.entries.length >= member.limit) this.#open.delete(key);
      return () => {
        if (signal.aborted) entry.onLeave?.();
      };
    });
  }

  /** The group takes more files until a request is free for it. */
  #begin(key: string): Group {
    const group: Group = { entries: [], bytes: 0 };
    const close = (): void => {
      if (this.#open.get(key) === group) this.#open.delete(key);
    };
    this.#open.set(key, group);
    setTimeout(() => this.#send(group.entries, close));
    return group;
  }

  async #send(all: BatchEntry[], close?: () => void): Promise<void> {
    const controller = new AbortController();
    try {
      await this.#services.scheduler.requests.run(controller.signal, async () => {
        close?.();
        const entries = all.filter((entry) => !entry.signal.aborted);
        if (entries.length) await sendTogether(this.#services, entries, controller);
      });
    } catch (error) {
      if (controller.signal.aborted) return this.#send(all);
      for (const entry of all) entry.reject(error);
    }
  }
}

async function sendTogether(
  context: AttemptContext,
  entries: BatchEntry[],
  controller: AbortController,
): Promise<void> {
  const first = entries[0]!;
  const total = entries.reduce((sum, entry) => sum + entry.file.size, 0);
  let sentAll = false;
  // A file that leaves takes the request with it, unless the server may have acted on it:
  // sending the others again would then store them twice.
  for (const entry of entries) {
    entry.onLeave = () => {
      if (!sentAll || entries.every(({ signal }) => signal.aborted)) controller.abort();
    };
  }
  const exchange = createExchange(context, first.file, controller.signal, (fraction) => {
    sentAll = fraction >= 1;
    let left = Math.round(fraction * total);
    for (const { file, onProgress } of entries) {
      if (left > 0) onProgress(Math.min(left, file.size));
      left -= file.size;
    }
  });
  // Fails if a file has changed on disk. One read of all costs less than one of each.
  await new Blob(entries.map(({ file }) => file.blob)).arrayBuffer?.();
  const results = await first.batch.send(entries, exchange);
  entries.forEach((entry, index) => entry.resolve(results[index]));
}

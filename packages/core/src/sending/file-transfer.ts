import { scoped, throwIfAborted, untilAborted } from '@upload-zone/common';
import type {
  Chunk,
  ChunkFormat,
  ControlRequest,
  ResolvedOptions,
  Transfer,
  UploaderOptions,
  UploadRequest,
} from '../contract.js';
import { UploadError } from '../errors.js';
import type { Fields } from '../http/form-data.js';
import type { Reply } from '../http/request.js';
import { resolveFor } from '../options.js';
import { SpeedMeter } from '../queue/speed-meter.js';
import type { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { createExchange, sendControl } from './attempt.js';
import { sendInBatch } from './batcher.js';
import { withRetry } from './retry.js';
import { checkUnchanged } from './unchanged.js';

/** One run of one file: it joins a transport to the scheduler, retries, hooks and progress. */
export class FileTransfer implements Transfer {
  readonly signal: AbortSignal;
  readonly #services: Services;
  readonly #file: TrackedFile;
  /** Bytes sent but not yet confirmed. */
  readonly #inFlight = new Map<Chunk, number>();

  constructor(services: Services, file: TrackedFile, signal: AbortSignal) {
    this.#services = services;
    this.#file = file;
    this.signal = signal;
    file.meter = new SpeedMeter();
  }

  get options(): ResolvedOptions {
    return this.#services.options;
  }

  get appFinishes(): boolean {
    return this.#services.hooks.has('after-send-file');
  }

  isSet(option: keyof UploaderOptions): boolean {
    return this.#services.given[option] != null;
  }

  endpoint(): string {
    if (this.options.endpoint) return this.options.endpoint;
    throw new UploadError('no-endpoint', 'There is nowhere to upload to: set "endpoint".');
  }

  fields(): Promise<Fields> {
    return untilAborted(this.signal, () => resolveFor(this.#file, this.options.fields));
  }

  send<T = Reply>(
    request: ControlRequest,
    read = (reply: Promise<Reply>) => reply as Promise<T>,
  ): Promise<T> {
    return this.retry(() => read(sendControl(this.#services, this.#file, this.signal, request)));
  }

  retry<T>(task: () => Promise<T>): Promise<T> {
    return withRetry(this.#services, this.#file, this.signal, task);
  }

  async sendChunks<Result>(chunks: readonly Chunk[], format: ChunkFormat<Result>): Promise<void> {
    let next = 0;
    const lane = async (signal: AbortSignal): Promise<void> => {
      while (next < chunks.length && !format.shouldStop?.())
        await this.#sendChunk(chunks[next++]!, format, signal);
    };
    const { concurrency, parallelChunks } = this.options;
    const inOrder = format.inOrder || parallelChunks === false;
    const length = inOrder ? 1 : Math.min(chunks.length, concurrency);
    this.#inFlight.clear();
    if (length < 2) return lane(this.signal);
    await scoped(this.signal, (signal) => Promise.all(Array.from({ length }, () => lane(signal))));
  }

  setConfirmed(bytes: number): void {
    throwIfAborted(this.signal);
    this.#file.sending.confirmed = bytes;
    this.#report(false);
  }

  setInstant(): void {
    this.#file.instant = true;
  }

  async #sendChunk(chunk: Chunk, format: ChunkFormat, signal: AbortSignal): Promise<void> {
    const onProgress = (bytes: number): void => {
      this.#inFlight.set(chunk, bytes);
      this.#report(true);
    };
    const size = chunk.end - chunk.start;
    const outcome =
      (await this.#tryBatch(chunk, format, signal, onProgress)) ??
      (await withRetry(this.#services, this.#file, signal, async () => {
        onProgress(0);
        const request = await this.#buildRequest(chunk, format, signal);
        if (!request) return {};
        if (!this.#file.browserDetectsChanges) await checkUnchanged(this.#file.blob);
        const exchange = createExchange(this.#services, this.#file, signal, (fraction) =>
          onProgress(Math.round(fraction * size)),
        );
        return { result: await format.send(request, chunk, exchange) };
      }));
    throwIfAborted(signal);
    this.#inFlight.delete(chunk);
    this.#file.sending.confirmed += size;
    format.confirm?.(chunk, outcome.result);
    this.#services.events.emit('chunk', { file: this.#file, chunk });
    this.#report('result' in outcome);
  }

  /** One try in a shared request. After a failure the file goes alone, so it fails no other. */
  async #tryBatch(
    chunk: Chunk,
    format: ChunkFormat,
    signal: AbortSignal,
    onProgress: (bytes: number) => void,
  ): Promise<{ result?: unknown } | undefined> {
    const services = this.#services;
    const file = this.#file;
    const { batch } = format;
    const limit = services.transport.batchSize?.(file, this.options) ?? 1;
    if (!batch || limit < 2 || services.outage.state === 'down') return;
    const request = await this.#buildRequest(chunk, format, signal);
    return request
      ? sendInBatch(services, { file, request, batch, limit, signal, onProgress })
      : {};
  }

  /** Resolves with nothing if a hook skips the chunk. */
  async #buildRequest(
    chunk: Chunk,
    format: ChunkFormat,
    signal: AbortSignal,
  ): Promise<UploadRequest | undefined> {
    const file = this.#file;
    const { endpoint = '', method, headers, fields } = this.options;
    const { url = endpoint } = format;
    const request = await untilAborted(signal, async () => ({
      url,
      method,
      headers: await resolveFor(file, headers, url),
      fields: await resolveFor(file, fields),
    }));
    // These requests run within the chunk's place in the scheduler, and are retried with it.
    const send = (control: ControlRequest): Promise<Reply> =>
      sendControl(this.#services, file, signal, control);
    await format.prepare?.(request, chunk, send);
    let skipped = false;
    const skip = (): void => {
      skipped = true;
    };
    const context = { file, chunk, request, signal, send, skip };
    await this.#services.hooks.run('before-send', context, () => skipped);
    if (skipped) return;
    request.url ||= this.endpoint();
    return request;
  }

  /** Progress only rises: bytes that have to be sent again hold it still. */
  #report(countsForSpeed: boolean): void {
    const { queue, events } = this.#services;
    const file = this.#file;
    let loaded = file.sending.confirmed;
    for (const bytes of this.#inFlight.values()) loaded += bytes;
    const gain = Math.min(loaded, file.size) - file.loaded;
    if (gain <= 0 || this.signal.aborted) return;
    if (countsForSpeed) for (const meter of [file.meter, queue.meter]) meter?.add(gain);
    queue.update(file, { loaded: file.loaded + gain });
    events.emit('progress', { file });
  }
}

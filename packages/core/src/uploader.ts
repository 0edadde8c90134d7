import { bindMembers, isRecord } from '@upload-zone/common';
import type { ResolvedOptions, UnfinishedUpload, UploaderOptions } from './contract.js';
import type { UploadError } from './errors.js';
import {
  Emitter,
  type Listener,
  type RemoveReason,
  type UploaderEvents,
  type UploadResult,
} from './events.js';
import type { ExistingFile, FileInput, UploadFile } from './file.js';
import { Hooks, type Hook, type HookContexts } from './hooks.js';
import { Intake, type Checking } from './intake/intake.js';
import { resizeOf } from './intake/rules.js';
import { resolveOptions } from './options.js';
import { AdaptiveConcurrency } from './queue/adaptive-concurrency.js';
import { Queue, type UploaderSnapshot, type UploadTotals } from './queue/queue.js';
import { Scheduler } from './queue/scheduler.js';
import { SpeedMeter } from './queue/speed-meter.js';
import { canMove } from './queue/status.js';
import { TrackedFile } from './queue/tracked-file.js';
import type { Interceptor } from './sending/attempt.js';
import { deleteStored } from './sending/delete-stored.js';
import { endSession } from './sending/end-session.js';
import { Outage } from './sending/outage.js';
import { ownerTags } from './sending/owner-tags.js';
import { runFile } from './sending/pipeline.js';
import { isOutdated } from './sending/prepare.js';
import type { Services } from './services.js';
import { forgetResumeRecords, transportFor } from './transports/protocols.js';

/** Options that are read anew for each request. */
const PER_REQUEST = ['headers', 'fields', 'sign'];

/** A queue of files and all it takes to get them to a server. It needs no page. */
export class Uploader {
  readonly #services: Services;
  readonly #intake: Intake;
  /** Files that were started and haven't ended. Paused ones keep the queue unsettled. */
  readonly #outstanding = new Set<TrackedFile>();
  #round?: { settled: Promise<UploadResult>; resolve(result: UploadResult): void };

  constructor(options: UploaderOptions = {}) {
    const events = new Emitter();
    const resolved = resolveOptions(options);
    const batchSize = (file: UploadFile): number =>
      services.transport.batchSize?.(file, services.options) ?? 1;
    const scheduler = new Scheduler({
      concurrency: () => services.options.concurrency,
      weigh: (file) => services.weigh(file) / batchSize(file),
      run: (file, signal) => runFile(services, file, signal),
      onIdle: () => this.#settle(),
    });
    const services: Services = {
      options: resolved,
      transport: transportFor(resolved),
      given: { ...options },
      outage: new Outage(),
      adaptive: new AdaptiveConcurrency(),
      weigh: (file) =>
        services.given.concurrency == null && batchSize(file) === 1
          ? services.adaptive.weigh(file.size)
          : 1,
      interceptors: new Set(),
      replace: (file) => this.#replace(file),
      events,
      hooks: new Hooks(),
      queue: new Queue(events),
      scheduler,
    };
    this.#services = services;
    bindMembers(this, Uploader.prototype);
    this.intercept(ownerTags(services));
    this.#intake = new Intake(services, (file) => this.#accept(file));
    events.on('change', ({ file }) => {
      if (file?.status === 'done' || file?.status === 'error') this.#withdraw(file as TrackedFile);
    });
  }

  /** @internal Deletes the resume records of every endpoint. */
  static readonly forgetUnfinished = forgetResumeRecords;

  /** The options in force, with defaults filled in and sizes in bytes. */
  get options(): ResolvedOptions {
    return this.#services.options;
  }

  /** The queue, in order. */
  get files(): readonly UploadFile[] {
    return this.#services.queue.files;
  }

  /** The figures of the whole queue. */
  get totals(): UploadTotals {
    return this.#services.queue.totals;
  }

  /** Whether there are files that were started and haven't ended, paused ones included. */
  get busy(): boolean {
    return this.#outstanding.size > 0;
  }

  /** @internal The files that have been started, and are neither paused nor at an end. */
  get running(): UploadFile[] {
    return [...this.#outstanding].filter(({ status }) => status !== 'paused');
  }

  /** @internal */
  isStarted(file: UploadFile): boolean {
    return !!this.#services.queue.find(file)?.started;
  }

  /** @internal Whether a file's bytes are those that today's settings allow to leave. */
  isPrepared(file: UploadFile): boolean {
    return this.#services.queue.find(file)?.content !== 'pending';
  }

  /** @internal */
  get checking(): Readonly<Checking> {
    return this.#intake.checking;
  }

  /** Changes the given options and keeps the rest. `undefined` restores a default. */
  setOptions(changes: UploaderOptions): void {
    const services = this.#services;
    const options = resolveOptions({ ...services.options, ...changes });
    // Frameworks pass these anew on each render, and a listener that then renders would never rest.
    const isRenewal = (name: string): boolean =>
      PER_REQUEST.includes(name) && name in options && name in services.options;
    const names = Object.keys(changes);
    const silent = names.length > 0 && names.every(isRenewal);
    services.transport = transportFor(options);
    const before = resizeOf(services.options);
    services.options = options;
    Object.assign(services.given, changes);
    if (JSON.stringify(before) !== JSON.stringify(resizeOf(options))) this.#followResize();
    services.scheduler.wake();
    if (!silent) this.notify();
  }

  /** Returns a function that removes the listener. */
  on<Name extends keyof UploaderEvents>(name: Name, listener: Listener<Name>): () => void {
    return this.#services.events.on(name, listener);
  }

  /** Hears of anything that may have changed the snapshot. Returns a function that ends that. */
  subscribe(listener: () => void): () => void {
    return this.on('any', listener);
  }

  /** The same object until something changes. */
  getSnapshot(): UploaderSnapshot {
    const { queue } = this.#services;
    const { busy } = this;
    if (queue.snapshot?.busy !== busy) {
      const files = Object.freeze(queue.files.map((file) => file.freeze()));
      queue.snapshot = Object.freeze({ files, totals: Object.freeze(queue.totals), busy });
    }
    return queue.snapshot;
  }

  /** Returns a function that removes the hook. */
  hook<Name extends keyof HookContexts>(name: Name, hook: Hook<Name>): () => void {
    return this.#services.hooks.add(name, hook);
  }

  /** @internal Has a say in every request. Returns a function that ends that. */
  intercept(interceptor: Interceptor): () => void {
    this.#services.interceptors.add(interceptor);
    return () => void this.#services.interceptors.delete(interceptor);
  }

  /** @internal Tells listeners of a change that the queue can't see, such as one in a file's `meta`. */
  notify(): void {
    this.#services.events.emit('change', {});
  }

  /** Checks files and queues them. Resolves with those that were accepted. Each of the others gets a `reject` event. */
  add(files: FileInput | Iterable<FileInput>): Promise<UploadFile[]> {
    // Copied at once: an input's FileList empties when the input is reset.
    const many = isRecord(files) && Symbol.iterator in files;
    return this.#intake.add(many ? [...(files as Iterable<FileInput>)] : [files as FileInput]);
  }

  /** @internal Reports something that was picked, and that could not be made into files. */
  refuse(path: string, error: UploadError): void {
    this.#intake.reject(new TrackedFile({ file: new Blob(), path }), error);
  }

  /** @internal Drops the files that await a verdict. */
  stopChecking(): void {
    this.#intake.abandon();
  }

  /** Shows files that are on the server already. They are `done`, and count toward limits. */
  addExisting(files: Iterable<ExistingFile>): UploadFile[] {
    const added = Array.from(files, (existing) => {
      const details = detailsOf(existing);
      const file = Object.assign(new TrackedFile(details.source!), details);
      this.#services.queue.add(file);
      return file;
    });
    this.#services.events.emit('change', {});
    return added;
  }

  /** @internal Gives an existing file other details, such as a fresh link. It fires no event. */
  updateExisting(file: UploadFile, existing: ExistingFile): void {
    this.#each(file, (tracked) => this.#services.queue.update(tracked, detailsOf(existing)));
  }

  /** @internal Puts all the files in this order. It fires no event. */
  setOrder(files: readonly UploadFile[]): void {
    this.#services.queue.setOrder(files as TrackedFile[]);
  }

  /** Sends the files that are queued now. Resolves when nothing is running or paused, with all of the queue's finished files. */
  async start(file?: UploadFile): Promise<UploadResult> {
    if (this.#intake.allAdded) await this.#intake.allAdded;
    this.#each(file, (tracked) => this.#release(tracked));
    return this.#round?.settled ?? this.#result();
  }

  /** Runs a queued file's transforms now, without sending it. */
  prepare(file?: UploadFile): void {
    this.#each(file, (tracked) => {
      if (tracked.status === 'queued' && tracked.content === 'pending')
        this.#services.scheduler.add(tracked);
    });
  }

  /** Stops sending a file, and keeps what the server has confirmed. */
  pause(file?: UploadFile): void {
    this.#each(file, (tracked) => {
      if (!canMove(tracked.status, 'paused')) return;
      this.#services.scheduler.stop(tracked);
      this.#services.queue.changeStatus(tracked, 'paused');
    });
  }

  /** Sends a paused file on. */
  resume(file?: UploadFile): void {
    this.#each(file, (tracked) => {
      if (tracked.status !== 'paused') return;
      this.#services.queue.changeStatus(tracked, 'queued');
      this.#release(tracked);
    });
  }

  /** Sends failed files on from what the server has confirmed, or a cancelled one from its start. */
  retry(file?: UploadFile): void {
    const services = this.#services;
    this.#each(file, (tracked) => {
      if (tracked.status !== 'error' && !(file && tracked.status === 'cancelled')) return;
      const { sending } = tracked;
      // With nothing on the server, `before-send-file` can safely have its say again.
      if (sending.step === 'transport' && !sending.confirmed) sending.step = 'before-send-file';
      const loaded = sending.step === 'before-send-file' ? 0 : tracked.loaded;
      services.queue.changeStatus(tracked, 'queued', { error: undefined, loaded });
      this.#release(tracked);
    });
  }

  /** Stops a file for good, and leaves it in the queue. */
  cancel(file?: UploadFile): void {
    const services = this.#services;
    this.#each(file, (tracked) => {
      if (!canMove(tracked.status, 'cancelled')) return;
      services.scheduler.stop(tracked);
      this.#withdraw(tracked);
      endSession(services, tracked, 'cancelled');
      services.queue.changeStatus(tracked, 'cancelled');
    });
  }

  /** Cancels a file and takes it out of the queue. A stored file stays on the server. */
  remove(file?: UploadFile): void {
    this.removeFor('script', file);
  }

  /** @internal */
  removeFor(reason: RemoveReason, file?: UploadFile): void {
    this.#each(file, (tracked) => {
      this.cancel(tracked);
      if (!this.#services.queue.delete(tracked)) return;
      this.#intake.duplicates.delete(tracked);
      this.#services.events.emit('remove', { file: tracked, reason });
    });
  }

  /** @internal Deletes an uploaded file on the server. Resolves with false if there is no way to. */
  deleteStored(file: UploadFile): Promise<boolean> {
    return deleteStored(this.#services, file as TrackedFile);
  }

  /** Puts a file at another place in `files`. */
  move(file: UploadFile, index: number): void {
    this.#each(file, (tracked) => this.#services.queue.move(tracked, index));
  }

  /** Uploads to this endpoint that an earlier visit left unfinished. */
  async unfinished(): Promise<UnfinishedUpload[]> {
    const { transport, options } = this.#services;
    return (await transport.unfinished?.(options)) ?? [];
  }

  #each(file: UploadFile | undefined, action: (tracked: TrackedFile) => void): void {
    const { queue } = this.#services;
    for (const given of file ? [file] : queue.files) {
      const tracked = queue.find(given);
      if (tracked) action(tracked);
    }
  }

  #accept(file: TrackedFile): void {
    const { queue, events, scheduler } = this.#services;
    // While checks are still to come, only what has failed anyway makes way.
    for (const old of file.replaces) if (old.status === 'error') this.removeFor('replaced', old);
    if (file.content !== 'pending') this.#replace(file);
    queue.add(file);
    events.emit('add', { file });
    if (!this.options.manual) this.#each(file, () => this.#release(file));
    if (file.replaces.length && file.status === 'queued' && queue.find(file)) {
      // At once, so that what it replaces isn't sent meanwhile, and needn't be waited for.
      const { replaces } = file;
      const run = scheduler.runNow(file);
      for (const old of replaces) old.replacementCheck = run;
    }
  }

  /** A picture must not leave as it was made under the earlier setting. */
  #followResize(): void {
    const services = this.#services;
    const { queue, scheduler } = services;
    for (const file of queue.files) {
      if (file.status === 'done' || !isOutdated(services, file)) continue;
      const wasPrepared = file.content === 'final';
      if (wasPrepared) file.transformed ??= file.source;
      queue.update(file, { content: 'pending' });
      const mayLeave = file.status === 'uploading' || (file.status === 'preparing' && wasPrepared);
      if (!mayLeave) continue;
      scheduler.stop(file);
      queue.changeStatus(file, 'queued');
      scheduler.add(file);
    }
  }

  #replace(file: TrackedFile): void {
    for (const old of file.replaces) this.removeFor('replaced', old);
    file.replaces = [];
  }

  #release(file: TrackedFile): void {
    if (file.status !== 'queued' && file.status !== 'preparing') return;
    const { outage } = this.#services;
    if (outage.state === 'abandoned') outage.end();
    if (!this.#round) {
      let resolve!: (result: UploadResult) => void;
      const settled = new Promise<UploadResult>((given) => {
        resolve = given;
      });
      this.#round = { settled, resolve };
      this.#services.queue.meter = new SpeedMeter();
    }
    file.started = true;
    this.#outstanding.add(file);
    this.#services.scheduler.add(file);
    if (this.#outstanding.size === 1) this.#services.events.emit('any', undefined);
  }

  #withdraw(file: TrackedFile): void {
    file.started = false;
    this.#outstanding.delete(file);
  }

  #settle(): void {
    const round = this.#round;
    if (!round || this.busy || this.#intake.allAdded) return;
    this.#round = undefined;
    const result = this.#result();
    this.#services.events.emit('complete', result);
    round.resolve(result);
  }

  #result(): UploadResult {
    return {
      succeeded: this.files.filter((file) => file.status === 'done' && !file.existing),
      failed: this.files.filter((file) => file.status === 'error'),
    };
  }
}

function detailsOf(existing: ExistingFile): Partial<TrackedFile> {
  const { name, type } = existing;
  const [source, size] = [new File([], name, { type }), existing.size ?? 0];
  return { existing, response: existing, source, blob: source, status: 'done', size, loaded: size };
}

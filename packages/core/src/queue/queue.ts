import type { Emitter } from '../events.js';
import type { UploadFile, UploadStatus } from '../file.js';
import { SpeedMeter } from './speed-meter.js';
import { canMove } from './status.js';
import type { TrackedFile } from './tracked-file.js';

/** The upload as a whole. Cancelled and existing files are left out of the byte figures. */
export interface UploadTotals {
  /** Files in each status, existing ones left out. */
  readonly counts: Readonly<Record<UploadStatus, number>>;
  readonly size: number;
  readonly loaded: number;
  readonly progress: number;
  readonly speed: number;
  readonly timeLeft: number | undefined;
}

/** The queue at one moment. It never changes, and an unchanged file is the same object in the next. */
export interface UploaderSnapshot {
  readonly files: readonly UploadFile[];
  readonly totals: UploadTotals;
  readonly busy: boolean;
}

/** The files in order, with running totals so that no change needs a scan. */
export class Queue {
  meter = new SpeedMeter();
  /** Dropped by any change. */
  snapshot?: UploaderSnapshot;
  #files = new Map<string, TrackedFile>();
  #list?: TrackedFile[];
  /** Of every file whose size is final. */
  #bytes = 0;
  #size = 0;
  #loaded = 0;
  readonly #counts = {
    queued: 0,
    preparing: 0,
    uploading: 0,
    paused: 0,
    done: 0,
    error: 0,
    cancelled: 0,
  };
  readonly #events: Emitter;

  constructor(events: Emitter) {
    this.#events = events;
  }

  get length(): number {
    return this.#files.size;
  }

  /** Never changed in place, so a caller can remove files while it loops. */
  get files(): readonly TrackedFile[] {
    this.#list ??= [...this.#files.values()];
    return this.#list;
  }

  get totals(): UploadTotals {
    const counts = { ...this.#counts };
    const { queued, preparing, uploading, paused, error, done } = counts;
    const speed = uploading ? this.meter.speed : 0;
    const finished = done && !(queued + preparing + uploading + paused + error);
    return {
      counts,
      size: this.#size,
      loaded: this.#loaded,
      progress: finished ? 1 : Math.min(0.999, this.#loaded / (this.#size || 1)),
      speed,
      timeLeft: SpeedMeter.timeLeft(this.#size - this.#loaded, speed),
    };
  }

  /** For the total size rule: the bytes that would stay if these files went. */
  bytesWithout(files: readonly TrackedFile[]): number {
    return files.reduce(
      (sum, file) => sum - (this.find(file) && file.content !== 'pending' ? file.size : 0),
      this.#bytes,
    );
  }

  /** By id, so that a snapshot's file, or a proxy of one, finds its own. */
  find({ id }: UploadFile): TrackedFile | undefined {
    return this.#files.get(id);
  }

  add(file: TrackedFile): void {
    this.#files.set(file.id, file);
    this.#list = undefined;
    this.#tally(file, 1);
  }

  delete(file: TrackedFile): boolean {
    if (!this.#files.delete(file.id)) return false;
    this.#list = undefined;
    this.#tally(file, -1);
    return true;
  }

  move(file: TrackedFile, index: number): void {
    const files = this.files.filter((other) => other !== file);
    files.splice(Math.max(0, index), 0, file);
    this.setOrder(files);
    this.#events.emit('move', undefined);
    this.#events.emit('change', { file });
  }

  setOrder(files: TrackedFile[]): void {
    this.#list = files;
    this.snapshot = undefined;
    this.#files = new Map(files.map((file) => [file.id, file]));
  }

  update(file: TrackedFile, changes: Partial<TrackedFile>): void {
    this.#tally(file, -1);
    Object.assign(file, changes);
    this.#tally(file, 1);
  }

  /** The one place where a status changes. Returns false if the state machine forbids it. */
  changeStatus(file: TrackedFile, status: UploadStatus, changes?: Partial<TrackedFile>): boolean {
    if (!canMove(file.status, status) || !this.find(file)) return false;
    this.update(file, { ...changes, status, waiting: undefined });
    this.#events.emit('change', { file });
    return true;
  }

  #tally(file: TrackedFile, sign: 1 | -1): void {
    const { size, loaded, status, existing, content } = file;
    file.snapshot = undefined;
    this.snapshot = undefined;
    if (content !== 'pending') this.#bytes += sign * size;
    if (existing) return;
    this.#counts[status] += sign;
    if (status === 'cancelled') return;
    this.#size += sign * size;
    this.#loaded += sign * loaded;
  }
}

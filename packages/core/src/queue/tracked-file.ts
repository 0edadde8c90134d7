import { fingerprintOf, identityOf, isRecord, randomId } from '@upload-zone/common';
import type { ControlRequest, ResizeOptions, TransportSession } from '../contract.js';
import type { UploadError } from '../errors.js';
import type { ExistingFile, FileInput, UploadFile, UploadStatus } from '../file.js';
import { SpeedMeter } from './speed-meter.js';

/**
 * The bytes to be sent.
 * - `picked`: those that were picked. Their size has passed the rules.
 * - `pending`: a transform has yet to run, and the size rules wait for its result.
 * - `final`: settled, unless `resize` changes.
 */
export type Content = 'picked' | 'pending' | 'final';

/** How far sending has come. It outlives a pause or a failure, so no finished step runs twice. */
export interface Sending {
  /** The step that is next. */
  step: 'before-send-file' | 'transport' | 'after-send-file';
  session?: TransportSession;
  /** Bytes that the server has confirmed. */
  confirmed: number;
  /** The transport's result, for `after-send-file`. */
  response?: unknown;
}

export const notSent = (): Sending => ({ step: 'before-send-file', confirmed: 0 });

/** Chromium refuses to send a file whose modification time has changed, but sees only whole seconds. */
const CHROMIUM = /Chrome/.test(globalThis.navigator?.userAgent);
const SAME_MOMENT_MS = 2000;

let prefix: string | undefined;
let serial = 0;

/**
 * The queue's side of an `UploadFile`. Only the queue changes what its totals depend on.
 * It has no `#private` members, which a framework's proxy could not reach.
 */
export class TrackedFile implements UploadFile {
  declare readonly id: string;
  declare readonly source: File;
  declare readonly meta: Record<string, unknown>;
  /** Path, size and date as picked. */
  declare readonly fingerprint: string;
  /** The browser itself will refuse it if it changes, which spares a read for each request. */
  declare readonly browserDetectsChanges: boolean;
  declare private readonly folderPath: string;
  declare blob: File;
  declare size: number;
  status: UploadStatus = 'queued';
  loaded = 0;
  waiting: UploadFile['waiting'];
  instant = false;
  response: unknown;
  error: UploadError | undefined;
  existing: ExistingFile | undefined;

  /** `start()` has been called for it, and it hasn't yet ended. */
  started = false;
  content: Content = 'picked';
  /** The result of the `transform` hooks, which run only once. */
  declare transformed?: File;
  /** The `resize` option that `blob` was made with. */
  declare resizedWith?: ResizeOptions;
  sending = notSent();
  /** Deletes it on the server, once it is there. */
  declare deletion?: ControlRequest;
  declare meter?: SpeedMeter;
  declare snapshot?: UploadFile;
  /** Multiplies `idleTimeout`. */
  timeoutFactor = 1;
  /** The files that go once this one has passed its last check. */
  replaces: readonly TrackedFile[] = [];
  /** A later pick is being checked, and will replace this file if it passes. */
  declare replacementCheck?: Promise<void>;

  constructor(input: FileInput, earlierId?: (file: UploadFile) => string | undefined) {
    const { file, path, meta } =
      isRecord(input) && 'file' in input
        ? (input as Exclude<FileInput, Blob>)
        : { file: input as Blob };
    if (typeof file?.slice !== 'function' || typeof file.size !== 'number') {
      throw new TypeError('add() takes Files and Blobs.');
    }
    const given = path ?? (file as File).webkitRelativePath ?? '';
    const nameAt = given.lastIndexOf('/') + 1;
    this.folderPath = given.slice(0, nameAt).replace(/^\/+/, '');
    this.source =
      'name' in file
        ? (file as File)
        : new File([file], given.slice(nameAt) || 'file', { type: file.type });
    this.blob = this.source;
    this.size = file.size;
    this.meta = meta ?? {};
    const { lastModified } = this.source;
    this.fingerprint = fingerprintOf(identityOf(this));
    this.browserDetectsChanges = CHROMIUM && Date.now() - lastModified > SAME_MOMENT_MS;
    prefix ??= randomId();
    this.id = earlierId?.(this) ?? `${prefix}-${serial++}`;
  }

  /** What an app may see of it, as it is now. */
  freeze(): UploadFile {
    if (this.snapshot) return this.snapshot;
    const { id, name, path, size, type, source, blob, meta, existing } = this;
    const { status, progress, loaded, speed, timeLeft, waiting, instant, response, error } = this;
    this.snapshot = Object.freeze({
      ...{ id, name, path, size, type, source, blob, meta, existing },
      ...{ status, progress, loaded, speed, timeLeft, waiting, instant, response, error },
    });
    return this.snapshot;
  }

  get name(): string {
    return this.blob.name;
  }

  get path(): string {
    return this.folderPath + this.name;
  }

  get type(): string {
    return this.blob.type;
  }

  get progress(): number {
    return this.status === 'done' ? 1 : Math.min(0.999, this.loaded / (this.size || 1));
  }

  get speed(): number {
    return this.status === 'uploading' ? (this.meter?.speed ?? 0) : 0;
  }

  get timeLeft(): number | undefined {
    return SpeedMeter.timeLeft(this.size - this.loaded, this.speed);
  }
}

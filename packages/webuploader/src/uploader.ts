import { asRecord } from '../../common/src/is-record.js';
import { deepMerge, isPlainObject } from './base.js';
import type { Callback, LegacyPromise } from './deferred.js';
import type { FileStatus, LegacyFile } from './file.js';
import { hashing, type Hashable } from './hashing.js';
import { dragAndDrop, paste } from './intake/drop-targets.js';
import { fileList } from './intake/file-list.js';
import { pickers } from './intake/pickers.js';
import { validators } from './intake/validators.js';
import { Events, Mediator } from './mediator.js';
import {
  defaults,
  type Options,
  type PickOptions,
  type PictureOptions,
  type Target,
} from './options.js';
import type { Addable, FileOrId } from './owner.js';
import { pictures, type ThumbCallback } from './pictures.js';
import { Lifecycle } from './sending/lifecycle.js';
import {
  createWidgets,
  register,
  runCommand,
  unRegister,
  type Commands,
  type Registration,
} from './widgets.js';

const BUILT_IN: Registration<LegacyUploader>[] = [
  { name: 'validator', create: validators },
  { name: 'queue', create: fileList },
  { name: 'upload', create: (owner) => new Lifecycle(owner).commands },
  { name: 'image', create: pictures },
  { name: 'md5', create: hashing },
  { name: 'picker', create: pickers },
  { name: 'dnd', create: dragAndDrop },
  { name: 'paste', create: paste },
];

const STATS = {
  successNum: 'complete',
  progressNum: 'progress',
  cancelNum: 'cancelled',
  invalidNum: 'invalid',
  uploadFailNum: 'error',
  queueNum: 'queued',
  interruptNum: 'interrupt',
} as const;

/** WebUploader's `Uploader`. Each method is a command, which the page's hooks hear too. */
export class LegacyUploader extends Events {
  static options: Options = defaults;
  static register: typeof register = register;
  static unRegister: typeof unRegister = unRegister;

  static create(options?: Options): LegacyUploader {
    return new LegacyUploader(options);
  }

  static support(type = 'html5'): boolean {
    return type === 'html5';
  }

  readonly options: Options;
  state = 'pending';
  readonly #widgets: Commands[];

  constructor(options: Options = {}) {
    super();
    this.options = deepMerge(LegacyUploader.options, options);
    if (isPlainObject(this.options.accept)) this.options.accept = [this.options.accept];
    this.#widgets = createWidgets<LegacyUploader>(this, BUILT_IN);
    const ready = (): void => {
      this.state = 'ready';
      this.trigger('ready');
    };
    this.request('init', this.options, () => void setTimeout(ready));
  }

  request(command: string, values?: unknown, callback?: Callback): unknown {
    const list =
      typeof values === 'object' && values && 'length' in values
        ? Array.from(values as ArrayLike<unknown>)
        : [values];
    return runCommand(this.#widgets, command, values === undefined ? [] : list, callback);
  }

  override trigger(name: string, ...values: unknown[]): boolean {
    const property = `on${name[0]?.toUpperCase()}${name.slice(1)}`;
    const call = (holder: object): boolean => {
      const handler = asRecord(holder)[property];
      return typeof handler !== 'function' || handler.apply(this, values) !== false;
    };
    return (
      super.trigger(name, ...values) &&
      call(this.options) &&
      call(this) &&
      Mediator.trigger(name, this, ...values)
    );
  }

  option(key?: string, value?: unknown): unknown {
    if (key === undefined) return this.options;
    const current = this.options[key];
    if (arguments.length < 2) return current;
    this.options[key] =
      isPlainObject(value) && isPlainObject(current) ? Object.assign(current, value) : value;
  }

  getStats(): Record<keyof typeof STATS, number> {
    const counts = Object.entries(STATS).map(([name, status]) => [
      name,
      this.getFiles(status).length,
    ]);
    return Object.fromEntries(counts);
  }

  upload(file?: FileOrId): void {
    // Pages pass this method to `click`, so the argument may be an event.
    this.request('start-upload', typeof file === 'string' || file?.id ? [file] : []);
  }

  stop(file?: FileOrId | boolean, interrupt?: boolean): void {
    this.request('stop-upload', [file, interrupt]);
  }

  retry(file?: FileOrId): void {
    this.request('retry', [file]);
  }

  addFile(files: Addable | ArrayLike<Addable>): void {
    this.request('add-file', [files]);
  }

  addFiles(files: Addable | ArrayLike<Addable>): void {
    this.addFile(files);
  }

  cancelFile(file: FileOrId): void {
    this.request('cancel-file', [file]);
  }

  removeFile(file: FileOrId, purge?: boolean): void {
    this.request('remove-file', [file, purge]);
  }

  skipFile(file: FileOrId, status?: FileStatus): void {
    this.request('skip-file', [file, status]);
  }

  getFile(id: FileOrId): LegacyFile | undefined {
    return this.request('get-file', [id]) as LegacyFile | undefined;
  }

  getFiles(...statuses: FileStatus[]): LegacyFile[] {
    return this.request('get-files', statuses) as LegacyFile[];
  }

  sort(compare: (a: LegacyFile, b: LegacyFile) => number): void {
    this.request('sort-files', [compare]);
  }

  isInProgress(): boolean {
    return this.request('is-in-progress') as boolean;
  }

  makeThumb(
    file: FileOrId,
    callback: ThumbCallback,
    width?: number | PictureOptions,
    height?: number,
  ): void {
    this.request('make-thumb', [file, callback, width, height]);
  }

  md5File(file: Hashable, start?: number, end?: number): LegacyPromise {
    return this.request('md5-file', [file, start, end]) as LegacyPromise;
  }

  addButton(pick: Target | PickOptions): LegacyPromise {
    return this.request('add-btn', [pick]) as LegacyPromise;
  }

  predictRuntimeType(): string {
    return 'html5';
  }

  getDimension(): void {
    this.request('get-dimension');
  }

  refresh(): void {
    this.request('refresh');
  }

  disable(): void {
    this.request('disable');
  }

  enable(): void {
    this.request('enable');
  }

  reset(): void {
    this.request('reset');
  }

  destroy(): void {
    this.request('destroy');
    this.off();
  }
}

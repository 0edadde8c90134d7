import { asRecord } from '@upload-zone/common';
import type { Callback, LegacyPromise } from './deferred.js';
import type { FileStatus, LegacyFile } from './file.js';
import { hashing, type Hashable } from './hashing.js';
import { currentZone, type RunInZone } from './host/angular-zone.js';
import { dragAndDrop, paste } from './intake/drop-targets.js';
import { fileList } from './intake/file-list.js';
import { pickers } from './intake/pickers.js';
import { createCounters, toStats, type Counters, type Stats } from './intake/stats.js';
import { validators } from './intake/validators.js';
import { Runtime } from './lib/runtime.js';
import { dispatch, Events, Mediator } from './mediator.js';
import { deepMerge, extend, isPlainObject, listMethods } from './objects.js';
import {
  defaults,
  type Options,
  type PickOptions,
  type PictureOptions,
  type Target,
} from './options.js';
import type { Addable, FileOrId } from './owner.js';
import { pictures, type ThumbCallback } from './pictures.js';
import { controls } from './sending/controls.js';
import {
  addWidget,
  createWidgets,
  register,
  runCommand,
  unRegister,
  type Commands,
} from './widgets.js';

addWidget('validator', validators);
addWidget('queue', fileList);
addWidget('runtime', () => ({ 'predict-runtime-type': () => 'html5' }));
addWidget('upload', controls);
addWidget('image', pictures);
addWidget('md5', hashing);
addWidget('picker', pickers);
addWidget('dnd', dragAndDrop);
addWidget('paste', paste);

/** The constructor's work, apart from it so that `Uploader.call(this)` can do it too. */
export function setUp(uploader: LegacyUploader, given?: Options): void {
  const options = deepMerge(LegacyUploader.options, given);
  Object.assign(uploader, { options, state: 'pending', _inZone: currentZone() });
  uploader._init(options);
}

/**
 * WebUploader's `Uploader`. Each method is a command, which the page's hooks hear too. It has no
 * `#private` members, since they throw when reached through a proxy such as Vue's.
 */
export class LegacyUploader extends Events {
  static options: Options = defaults;
  static register: typeof register = register;
  static unRegister: typeof unRegister = unRegister;

  // Not a method, since pages write `new WebUploader.create()`.
  static create = function (options?: Options): LegacyUploader {
    return new LegacyUploader(options);
  };

  static support(type?: string): boolean {
    return Runtime.hasRuntime(type);
  }

  declare readonly options: Options;
  declare state: string;
  /** @internal */
  declare _commands: Commands[];
  /** @internal */
  declare _inZone: RunInZone;

  constructor(options?: Options) {
    super();
    setUp(this, options);
  }

  /** @internal Pages wrap it, to set up every uploader. */
  _init(options: Options): void {
    this._commands = createWidgets(this);
    const ready = (): void => {
      this.state = 'ready';
      this.trigger('ready');
    };
    this.request('init', [options], () => void setTimeout(ready));
  }

  request(command: string, values?: unknown, callback?: Callback): unknown {
    const many = typeof asRecord(values).length === 'number';
    const list = many ? Array.from(values as ArrayLike<unknown>) : [values];
    return this._inZone(() => runCommand(this._commands, command, list, callback));
  }

  override trigger(name: string, ...values: unknown[]): boolean {
    const property = `on${name[0]?.toUpperCase()}${name.slice(1)}`;
    const call = (holder: object): boolean => {
      const handler = asRecord(holder)[property];
      return typeof handler !== 'function' || handler.apply(this, values) !== false;
    };
    return this._inZone(
      () =>
        super.trigger(name, ...values) &&
        call(this.options) &&
        call(this) &&
        dispatch(Mediator, name, [this, ...values]) &&
        dispatch(Mediator, 'all', [this, name, ...values]),
    );
  }

  option(key?: string, value?: unknown): unknown {
    if (!key) return this.options;
    const current = this.options[key];
    if (arguments.length < 2) return current;
    this.options[key] =
      isPlainObject(value) && isPlainObject(current) ? extend(current, value) : value;
  }

  getStats(): Stats {
    return toStats((this.request('get-stats') as Counters | undefined) ?? createCounters());
  }

  upload(file?: FileOrId): void {
    this.request('start-upload', [file]);
  }

  stop(file?: FileOrId | boolean, interrupt?: boolean): void {
    this.request('stop-upload', [file, interrupt]);
  }

  retry(file?: FileOrId, onlyQueue?: boolean): void {
    this.request('retry', [file, onlyQueue]);
  }

  addFile(files: Addable | ArrayLike<Addable>): void {
    this.request('add-file', [files]);
  }

  addFiles(files: Addable | ArrayLike<Addable>): void {
    this.request('add-file', [files]);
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
    return (this.request('get-files', statuses) as LegacyFile[] | undefined) ?? [];
  }

  sort(compare: (a: LegacyFile, b: LegacyFile) => number): void {
    this.request('sort-files', [compare]);
  }

  isInProgress(): boolean {
    return !!this.request('is-in-progress');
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
    return this.request('predict-runtime-type') as string;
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
    this._commands.length = 0;
  }
}
listMethods(LegacyUploader);

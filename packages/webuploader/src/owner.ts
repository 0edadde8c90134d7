import type { Callback } from './deferred.js';
import type { FileStatus, LegacyFile } from './file.js';
import type { Options } from './options.js';
import type { FileSource } from './source.js';

export type Addable = Blob | FileSource | LegacyFile;
export type FileOrId = LegacyFile | string;

/** What a built-in feature may ask of its uploader. Each picks the members that it needs. */
interface Uploader {
  readonly options: Options;
  on(names: string, callback?: Callback): this;
  trigger(name: string, ...values: unknown[]): boolean;
  request(command: string, values?: unknown, callback?: Callback): unknown;
  getFile(id: FileOrId): LegacyFile | undefined;
  getFiles(...statuses: FileStatus[]): LegacyFile[];
  addFiles(files: Addable | ArrayLike<Addable>): void;
  cancelFile(file: FileOrId): void;
  removeFile(file: FileOrId): void;
  upload(): void;
  stop(interrupt: boolean): void;
  reset(): void;
}

export type Owner<Needed extends keyof Uploader> = Pick<Uploader, Needed>;

import type { Callback } from './deferred.js';
import type { LegacyFile } from './file.js';
import type { Options } from './options.js';
import type { FileSource } from './source.js';

export type Addable = Blob | FileSource | LegacyFile;
export type FileOrId = LegacyFile | string;

/**
 * What a built-in feature may ask of its uploader. Features reach each other by commands, since
 * pages replace the uploader's methods with their own.
 */
export interface Owner {
  readonly options: Options;
  on(names: string, callback?: Callback): this;
  trigger(name: string, ...values: unknown[]): boolean;
  request(command: string, values?: unknown, callback?: Callback): unknown;
}

export function fileOf(owner: Owner, given: unknown): LegacyFile | undefined {
  return owner.request('get-file', [given]) as LegacyFile | undefined;
}

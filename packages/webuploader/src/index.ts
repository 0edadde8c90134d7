import { Base } from './base.js';
import { LegacyFile } from './file.js';
import { Mediator } from './mediator.js';
import { BlobSource, FileSource } from './source.js';
import { LegacyUploader } from './uploader.js';

export { Deferred } from './deferred.js';
export type { Block, FileStatus } from './file.js';
export type { Options } from './options.js';
export { LegacyFile as File, LegacyUploader as Uploader };

export const create: typeof LegacyUploader.create = LegacyUploader.create;

/** All that WebUploader's global has. */
export const WebUploader = {
  ...Base,
  Base,
  create,
  Mediator,
  Uploader: LegacyUploader,
  File: LegacyFile,
  Lib: { Blob: BlobSource, File: FileSource },
  /** The page's jQuery, if it has one. */
  get $(): unknown {
    return (globalThis as { jQuery?: unknown }).jQuery;
  },
};

export default WebUploader;

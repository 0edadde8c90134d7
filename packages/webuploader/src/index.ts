import { Base as functions } from './base.js';
import { LegacyFile } from './file.js';
import { getDollar, setDollar } from './host/dollar.js';
import { LegacyImage } from './lib/image.js';
import { LegacyMd5 } from './lib/md5.js';
import { Runtime as LegacyRuntime } from './lib/runtime.js';
import { Mediator } from './mediator.js';
import { getRelease, setRelease } from './release.js';
import { BlobSource, FileSource } from './source.js';
import { LegacyUploader, setUp } from './uploader.js';

export type { Block, FileStatus } from './file.js';
export type { Options } from './options.js';

/** It can be called too, as subclasses from before `class` do. */
export const Uploader: typeof LegacyUploader = new Proxy(LegacyUploader, {
  apply: (_class, self: LegacyUploader, [options]) => setUp(self, options),
});
export type Uploader = LegacyUploader;

const members = {
  ...functions,
  create: LegacyUploader.create,
  Mediator,
  Uploader,
  File: LegacyFile,
  Lib: { Blob: BlobSource, File: FileSource, Image: LegacyImage, Md5: LegacyMd5 },
  Runtime: { Runtime: LegacyRuntime },
  /** The release to behave as. Set it before anything else, where no tag has `data-version`. */
  get version(): string {
    return getRelease();
  },
  set version(version: string) {
    setRelease(version);
  },
  /** The page's jQuery, if it has one. */
  get $(): unknown {
    return getDollar();
  },
  set $(dollar: unknown) {
    setDollar(dollar);
  },
};

/** All that WebUploader's global has. `Base` is the same object. */
export const WebUploader = Object.assign(members, { Base: members });

// For `require` and `import * as WebUploader`.
export const { Base, create, Deferred, formatSize, guid, Lib, Runtime, when } = WebUploader;
export { LegacyFile as File, Mediator };

export default WebUploader;

import { md5 } from 'upload-zone/hash';
import { Deferred } from './deferred.js';
import type { LegacyFile } from './file.js';
import type { Owner } from './owner.js';
import { BlobSource } from './source.js';
import type { Commands } from './widgets.js';

export type Hashable = LegacyFile | BlobSource | Blob | string;

export function hashing(owner: Owner<'getFile'>): Commands {
  return {
    'md5-file'(given: Hashable, start?: number, end?: number) {
      const wrapper =
        given instanceof BlobSource || given instanceof Blob ? given : owner.getFile(given)!.source;
      const blob = wrapper instanceof Blob ? wrapper : wrapper.source;
      return Deferred(({ resolve, reject, notify }) => {
        md5(blob.slice(start, end), { onProgress: notify }).then(
          (hex) => void resolve(hex),
          (error) => void reject(error),
        );
      }).promise();
    },
  };
}

import { md5 } from 'upload-zone/hash';
import { Deferred, type LegacyPromise } from './deferred.js';
import type { LegacyFile } from './file.js';
import { currentZone } from './host/angular-zone.js';
import { fileOf, type Owner } from './owner.js';
import { bytesOf, type BlobSource } from './source.js';
import type { Commands } from './widgets.js';

export type Hashable = LegacyFile | BlobSource | Blob | string;

export function hash(given: unknown, start?: number, end?: number): LegacyPromise {
  const bytes = bytesOf(given);
  const inZone = currentZone();
  return Deferred(({ resolve, reject, notify }) => {
    if (!bytes) return void reject(new Error('md5File needs a file, its id or a block of it.'));
    let reported = 0;
    const onProgress = (fraction: number): void => {
      reported = fraction;
      inZone(() => notify(fraction));
    };
    md5(bytes.slice(start, end), { onProgress }).then(
      (hex) => {
        // Pages wait for 100%, which a short file may not have reported.
        if (reported < 1) onProgress(1);
        inZone(() => void resolve(hex));
      },
      (error) => inZone(() => void reject(error)),
    );
  }).promise();
}

export function hashing(owner: Owner): Commands {
  return {
    'md5-file': (given: Hashable, start?: number, end?: number) =>
      hash(typeof given === 'string' ? fileOf(owner, given) : given, start, end),
  };
}

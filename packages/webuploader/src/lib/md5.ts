import { hash } from '../hashing.js';
import { Events } from '../mediator.js';
import type { BlobSource } from '../source.js';

/** WebUploader's `Lib.Md5`. It fires `progress`, then `load` and `complete`, or `error`. */
export class LegacyMd5 extends Events {
  /** @internal */
  declare _result?: string;

  loadFromBlob(blob: BlobSource): void {
    const total = blob.size;
    hash(blob)
      .progress((share: number) => this.trigger('progress', { total, loaded: share * total }))
      .fail((reason) => this.trigger('error', reason))
      .done((hex: string) => {
        this._result = hex;
        this.trigger('load');
        this.trigger('complete');
      });
  }

  getResult(): string | undefined {
    return this._result;
  }

  destroy(): void {
    this.off();
  }
}

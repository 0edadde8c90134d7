import { asRecord, isBlob } from '@upload-zone/common';
import { Base } from './base.js';
import { listMethods } from './objects.js';
import { release } from './release.js';

let untitled = 1;

/** WebUploader's wrapper around a Blob. */
export class BlobSource {
  source: Blob;
  size: number;
  type: string;
  /** `'#rt_' + ruid` selects the overlay of the picker that it came from. */
  ruid: unknown;
  uid: string;

  constructor(runtimeId: unknown, source: Blob) {
    this.source = source;
    this.ruid = runtimeId;
    this.uid = (source as { uid?: string }).uid || Base.guid('client_');
    this.size = source.size || 0;
    this.type = source.type || (release('namesNoType') ? '' : 'application/octet-stream');
  }

  getSource(): Blob {
    return this.source;
  }

  getRuid(): unknown {
    return this.ruid;
  }

  slice(start?: number, end?: number): BlobSource {
    return new BlobSource(this.ruid, this.source.slice(start, end));
  }
}
listMethods(BlobSource);

export class FileSource extends BlobSource {
  name: string;
  ext: string;
  lastModifiedDate: Date;
  /** The picker that it came from. */
  _refer?: unknown;

  constructor(runtimeId: unknown, source: Blob) {
    super(runtimeId, source);
    const { name, lastModified, lastModifiedDate } = source as Partial<File & FileSource>;
    const own = /\.([^.]+)$/.exec(name ?? '')?.[1];
    const implied = own ? undefined : /\/(jpe?g|png|gif|bmp)$/.exec(source.type)?.[1];
    this.name = (name || `untitled${untitled++}`) + (implied ? `.${implied}` : '');
    this.ext = (own ?? implied ?? '').toLowerCase();
    this.lastModifiedDate = lastModifiedDate || new Date(lastModified ?? Date.now());
    if (!source.type && /^(jpe?g|png|gif|bmp)$/.test(this.ext))
      this.type = `image/${this.ext.replace('jpg', 'jpeg')}`;
  }
}

/** The Blob inside a file or a wrapper. Pages nest them freely, and take them from other frames. */
export function bytesOf(given: unknown): Blob | undefined {
  if (isBlob(given)) return given;
  const { source } = asRecord(given);
  return source ? bytesOf(source) : undefined;
}

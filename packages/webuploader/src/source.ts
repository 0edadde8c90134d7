let untitled = 1;

/** WebUploader's wrapper around a Blob. */
export class BlobSource {
  source: Blob;
  size: number;
  type: string;

  constructor(_runtimeId: unknown, source: Blob) {
    this.source = source;
    this.size = source.size;
    this.type = source.type || 'application/octet-stream';
  }

  getSource(): Blob {
    return this.source;
  }

  slice(start?: number, end?: number): BlobSource {
    return new BlobSource(null, this.source.slice(start, end));
  }
}

export class FileSource extends BlobSource {
  name: string;
  ext: string;
  lastModifiedDate: Date;
  /** The picker that it came from. */
  _refer?: unknown;

  constructor(runtimeId: unknown, source: Blob) {
    super(runtimeId, source);
    const { name, lastModified = Date.now() } = source as Partial<File>;
    const own = /\.([^.]+)$/.exec(name ?? '')?.[1];
    const implied = own ? undefined : /^image\/(jpeg|png|gif|bmp)$/.exec(source.type)?.[1];
    this.name = (name || `untitled${untitled++}`) + (implied ? `.${implied}` : '');
    this.ext = (own ?? implied ?? '').toLowerCase();
    this.lastModifiedDate = new Date(lastModified);
    if (!source.type && /^(jpe?g|png|gif|bmp)$/.test(this.ext))
      this.type = `image/${this.ext.replace('jpg', 'jpeg')}`;
  }
}

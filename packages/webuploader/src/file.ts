import { Events } from './mediator.js';
import { listMethods } from './objects.js';
import type { Options } from './options.js';
import { release } from './release.js';
import type { BlockTransport } from './sending/block-transport.js';
import type { BlobSource, FileSource } from './source.js';

const Status = {
  INITED: 'inited',
  QUEUED: 'queued',
  PROGRESS: 'progress',
  ERROR: 'error',
  COMPLETE: 'complete',
  CANCELLED: 'cancelled',
  INTERRUPT: 'interrupt',
  INVALID: 'invalid',
} as const;

export type FileStatus = (typeof Status)[keyof typeof Status];

export interface Block {
  file: LegacyFile;
  start: number;
  end: number;
  total: number;
  chunk: number;
  chunks: number;
  blob?: BlobSource;
  percentage?: number;
  retried?: number;
  response?: unknown;
  /** Set in `before-send` to override options for this request. */
  options?: Options;
  transport?: { options: Options } & Partial<BlockTransport>;
}

let serial = 0;

export class LegacyFile extends Events {
  static readonly Status = Status;

  id = `WU_FILE_${serial++}`;
  name: string;
  size: number;
  type: string;
  lastModifiedDate: Date;
  ext: string;
  statusText: unknown = '';
  loaded = 0;
  source: BlobSource & Partial<FileSource>;
  declare blocks?: Block[];
  /** The blocks not yet done, in WebUploader's spelling. */
  declare remaning?: number;
  declare skipped?: boolean;
  declare _info?: { type?: string; width: number; height: number };
  declare _meta?: object;
  /** Set, by compression or by the page, when it is not to be compressed. */
  declare _compressed?: boolean;
  /** What duplicates have in common. The page may set its own. */
  declare __hash?: unknown;
  /** @internal The file itself, from a proxy or a copy of it too. */
  readonly _unwrap = (): LegacyFile => this;
  #status: FileStatus | undefined = 'inited';

  /** Pages also pass a bare description, to list a file that the server has. */
  constructor(source: FileSource) {
    super();
    this.name = source.name || 'Untitled';
    this.size = source.size || 0;
    this.type =
      source.type || (release('namesNoType') ? 'application' : 'application/octet-stream');
    this.lastModifiedDate = source.lastModifiedDate || new Date();
    this.ext = /\.([^.]+)$/.exec(this.name)?.[1] ?? '';
    this.source = source;
    this.on('error', (reason) => this.setStatus('error', reason));
  }

  /** Undefined once the file is purged. */
  getStatus(): FileStatus {
    return this._unwrap().#status!;
  }

  setStatus(status: FileStatus, text?: unknown): void {
    const file = this._unwrap();
    const before = file.#status;
    if (text !== undefined) this.statusText = text;
    file.#status = status;
    if (status !== before) this.trigger('statuschange', status, before);
  }

  getSource(): BlobSource {
    return this.source;
  }

  destroy(): void {
    this.off();
    this._unwrap().#status = undefined;
  }
}
listMethods(LegacyFile);

/** The file behind a value, if it is one of ours from any frame. */
export function unwrapFile(value: unknown): LegacyFile | undefined {
  return (value as Partial<LegacyFile> | null | undefined)?._unwrap?.();
}

import { Events } from './mediator.js';
import type { Options } from './options.js';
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
  transport?: { options: Options };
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
  declare skipped?: boolean;
  declare _info?: { width: number; height: number };
  declare _meta?: object;
  #status: FileStatus = 'inited';

  constructor(source: FileSource) {
    super();
    this.name = source.name;
    this.size = source.size;
    this.type = source.type;
    this.lastModifiedDate = source.lastModifiedDate;
    this.ext = /\.([^.]+)$/.exec(source.name)?.[1] ?? '';
    this.source = source;
  }

  getStatus(): FileStatus {
    return this.#status;
  }

  setStatus(status: FileStatus, text?: unknown): void {
    const before = this.#status;
    if (text !== undefined) this.statusText = text;
    this.#status = status;
    if (status !== before) this.trigger('statuschange', status, before);
  }

  getSource(): BlobSource {
    return this.source;
  }

  destroy(): void {
    this.off();
  }
}

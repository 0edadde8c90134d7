import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { FileRecord } from 'upload-zone/core';
import type { FileCommitter } from '../data/file-committer.js';
import type { Partials } from '../data/partials.js';
import type { RecordIndex } from '../data/record-index.js';
import type { Call } from '../http/handler.js';
import type { Limits } from '../limits.js';

export interface StoredFileContext {
  owner: string;
  /** The fields that came with the file. They aren't stored. */
  fields: Record<string, unknown>;
  req: IncomingMessage;
  /** The file's bytes. */
  open(): Promise<Readable>;
}

/** What a route works with. */
export interface Context extends Call {
  recordIndex: RecordIndex;
  committer: FileCommitter;
  partials: Partials;
  limits: Limits;
  tempDir: string;
  instant: boolean;
  onError(error: Error): void;
  onStored?(file: FileRecord, context: StoredFileContext): unknown;
}

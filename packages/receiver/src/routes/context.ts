import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { FileRecord } from 'upload-zone/core';
import type { Call } from '../http/handler.js';
import type { Limits } from '../limits.js';
import type { Library } from '../storage/library.js';
import type { Partials } from '../storage/partials.js';
import type { Vault } from '../storage/vault.js';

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
  library: Library;
  vault: Vault;
  partials: Partials;
  limits: Limits;
  tempDir: string;
  instant: boolean;
  onError(error: Error): void;
  onStored?(file: FileRecord, context: StoredFileContext): unknown;
}

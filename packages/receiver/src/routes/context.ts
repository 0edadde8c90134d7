import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { FileRecord } from 'upload-zone/core';
import { asRecord } from '../../../common/src/is-record.js';
import type { Call } from '../http/handler.js';
import type { Limits } from '../limits.js';
import type { Library, StoredFile } from '../storage/library.js';
import type { Partials } from '../storage/partials.js';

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
  partials: Partials;
  limits: Limits;
  tempDir: string;
  instant: boolean;
  onStored?(file: FileRecord, context: StoredFileContext): unknown;
}

export function toRecord(
  { base }: Context,
  { id, name, size, type, md5, path }: StoredFile,
): FileRecord {
  return { id, name, size, type, md5, url: `${base}/${id}`, ...(path && { path }) };
}

/** Tells the app. If it throws, the file is taken back, so that the two never disagree. */
export async function announce(
  context: Context,
  file: StoredFile,
  fields: unknown,
): Promise<FileRecord> {
  const { owner, req, library } = context;
  try {
    const open = (): Promise<Readable> => library.read(file);
    await context.onStored?.(toRecord(context, file), {
      owner,
      fields: asRecord(fields),
      req,
      open,
    });
  } catch (error) {
    await library.remove(file);
    throw error;
  }
  return toRecord(context, file);
}

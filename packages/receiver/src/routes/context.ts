import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { FileRecord } from 'upload-zone/core';
import { asRecord } from '../../../common/src/is-record.js';
import { ReceiverError } from '../errors.js';
import type { Call } from '../http/handler.js';
import { derivedId } from '../ids.js';
import type { Limits } from '../limits.js';
import type { Library, NewFile, StoredFile } from '../storage/library.js';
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

export function sentBy(sender: unknown, fields: unknown): NewFile['sentBy'] {
  if (typeof sender === 'string') return { sender: derivedId(sender), fields: derivedId(fields) };
}

/**
 * Answers a request to finish a file that is stored already. Another tab may have shared the
 * upload, and if its fields differ, it gets a record of its own, so that the app hears them too.
 */
export async function finishAgain(
  context: Context,
  stored: StoredFile,
  by: NewFile['sentBy'],
  fields: unknown,
): Promise<FileRecord> {
  const first = stored.sentBy;
  if (!first || !by || first.sender === by.sender || first.fields === by.fields)
    return toRecord(context, stored);
  const id = derivedId(stored.id, by.sender);
  const repeated = context.library.get(stored.owner, id);
  if (repeated) return toRecord(context, repeated);
  const copy = await context.library.addCopy({ ...stored, id, sentBy: by });
  if (!copy) throw new ReceiverError('no-such-upload', 'The file has been deleted.');
  return announce(context, copy, fields);
}

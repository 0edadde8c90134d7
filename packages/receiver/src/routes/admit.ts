// No file is listed, served, copied or acknowledged until `onStored` has passed it.

import { asRecord } from '@upload-zone/common';
import type { FileRecord } from 'upload-zone/core';
import type { IncomingFile } from '../data/file-committer.js';
import { toRecord, type NewFile, type StoredFile } from '../data/records.js';
import { ReceiverError, toReceiverError } from '../errors.js';
import { derivedId } from '../ids.js';
import type { Context } from './context.js';
import { isFinal, refusalKey, throwIfRefused } from './refusals.js';

/**
 * Stores the files if the app passes them all. A refusal is remembered under `keyOf` the file,
 * so that a client that sends it again hears the same without the app being asked.
 */
export async function admit(
  context: Context,
  incoming: IncomingFile[],
  fields: unknown,
  keyOf: (file: NewFile) => string | undefined = ({ id }) => refusalKey(id, fields),
): Promise<FileRecord[]> {
  const { owner, req, base, committer, recordIndex } = context;
  for (const file of incoming) throwIfRefused(context, keyOf(file) ?? '');
  const stored = await committer.admit(incoming, async (file, open) => {
    try {
      await context.onStored?.(toRecord(base, file), {
        owner,
        fields: asRecord(fields),
        req,
        open,
      });
    } catch (thrown) {
      const error = toReceiverError(thrown);
      const key = keyOf(file);
      if (key && isFinal(error)) await recordIndex.setRefusal(key, error);
      throw error;
    }
  });
  return stored.map((file) => toRecord(base, file));
}

/** The record for a request that has been answered before. Restoring a backup may have lost its bytes. */
export async function repeatRecord(
  { committer, base }: Context,
  file: StoredFile,
): Promise<FileRecord> {
  if (await committer.hasBytes(file)) return toRecord(base, file);
  throw new ReceiverError(
    'unreadable',
    "The stored file can't be read. Remove it and add it again.",
  );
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
  const record = await repeatRecord(context, stored);
  const first = stored.sentBy;
  if (!first || !by || first.sender === by.sender || first.fields === by.fields) return record;
  const id = derivedId(stored.id, by.sender);
  return context.partials.lock(id, async () => {
    const repeated = context.recordIndex.get(stored.owner, id);
    if (repeated) return toRecord(context.base, repeated);
    const [copy] = await admit(context, [{ ...stored, id, sentBy: by }], fields);
    return copy!;
  });
}

// A post that repeats its `Idempotency-Key` gets the earlier records, and stores nothing more.

import type { FileRecord } from 'upload-zone/core';
import type { IncomingFile } from '../data/file-committer.js';
import { checkSameSender } from '../http/same-owner.js';
import { derivedId } from '../ids.js';
import { admit, repeatRecord } from './admit.js';
import type { Context } from './context.js';

const HEADER = 'idempotency-key';

/** The ids of the files in a key of our uploader's. It lists those of a batch. */
function fileIdsIn(key: string): string[] {
  const [, prefix, serials] = /^([\da-f]{32}-)([\d.]+)(\/\d+)?$/.exec(key) ?? [];
  return Array.from(new Set(serials?.split('.')), (serial) => prefix + serial);
}

/** The request's key, or nothing. It is refused if another owner sent it first. */
export function idempotencyKeyOf({ req, res, tempDir, owner }: Context): string | undefined {
  const header = req.headers[HEADER];
  if (!header) return;
  const key = String(header).replace(/^"|"$/g, '');
  for (const id of fileIdsIn(key)) checkSameSender(derivedId(tempDir, id), owner);
  // Sending the key back tells the client that a repeat is harmless here.
  res.setHeader(HEADER, header);
  return key;
}

/** Stores those of the files that no earlier request with this key has stored. */
export function admitOnce(
  context: Context,
  key: string,
  incoming: IncomingFile[],
  fields: unknown,
): Promise<FileRecord[]> {
  const { owner, recordIndex, partials } = context;
  const fileIds = fileIdsIn(key);
  const files = incoming.map((file, index) => {
    const { name, size, type, path, md5 } = file;
    const fileKey = fileIds.length === incoming.length ? fileIds[index] : `${key} ${index}`;
    // With the file in it, so that a key that is used again for another can't lose that one.
    return { ...file, id: derivedId(HEADER, owner, fileKey, md5, { name, size, type, path }) };
  });
  // A repeat waits for the request that it repeats.
  return partials.lockAll(
    files.map(({ id }) => id),
    async () => {
      const records = new Map<string, FileRecord>();
      for (const { id } of files) {
        const earlier = recordIndex.get(owner, id);
        if (earlier) records.set(id, await repeatRecord(context, earlier));
      }
      const fresh = files.filter(({ id }) => !records.has(id));
      for (const record of await admit(context, fresh, fields)) records.set(record.id, record);
      return files.map(({ id }) => records.get(id)!);
    },
  );
}

import type { FileRecord } from 'upload-zone/core';
import { describe } from '../description.js';
import { ReceiverError, refused } from '../errors.js';
import { withForm, type Form } from '../http/form.js';
import { sendJson } from '../http/handler.js';
import { checkSameSender } from '../http/same-owner.js';
import { derivedId, randomId } from '../ids.js';
import type { NewFile } from '../storage/records.js';
import type { Arrival } from '../storage/vault.js';
import { takeChunk } from './chunked.js';
import type { Context } from './context.js';
import { admit, refusalKey, repeatRecord } from './gate.js';

const KEY = 'idempotency-key';

/** `POST` or `PUT` of whole files, or of one chunk in WebUploader's format. */
export async function upload(context: Context): Promise<void> {
  for (const id of fileIdsIn(keyIn(context))) {
    checkSameSender(derivedId(context.tempDir, id), context.owner);
  }
  const reply = await withForm(context, async (form) => {
    const { fields, parts } = form;
    if (!parts.length) throw new ReceiverError('no-file', 'The request holds no file.');
    const chunked = 'chunk' in fields && 'chunks' in fields && String(fields.chunks) !== '1';
    return { files: await (chunked ? takeChunk : takeFiles)(context, form), fields };
  });
  // Sending the key back tells the client that a repeat is harmless here.
  const key = context.req.headers[KEY];
  if (key) context.res.setHeader(KEY, key);
  sendJson(context.res, reply.files.length ? 201 : 202, reply);
}

function keyIn({ req }: Context): string {
  return String(req.headers[KEY] ?? '').replace(/^"|"$/g, '');
}

/** The ids of the files in a key of our uploader's. It lists those of a batch. */
function fileIdsIn(key: string): string[] {
  const [, prefix, serials] = /^([\da-f]{32}-)([\d.]+)(\/\d+)?$/.exec(key) ?? [];
  return Array.from(new Set(serials?.split('.')), (serial) => prefix + serial);
}

/** One for each file, if the request has an `Idempotency-Key`. */
function keysIn(context: Context, count: number): string[] | undefined {
  const key = keyIn(context);
  if (!key) return;
  const ids = fileIdsIn(key);
  return ids.length === count
    ? ids
    : Array.from({ length: count }, (_, index) => `${key} ${index}`);
}

/** All or nothing, since a client that hears of a failure sends them all again. */
async function takeFiles(context: Context, form: Form): Promise<FileRecord[]> {
  const { owner, limits, library, partials } = context;
  const { fields, parts } = form;
  const paths = [fields.relativePath].flat();
  const keys = keysIn(context, parts.length);
  const files = parts.map((part, index) => {
    const path = paths.length === parts.length ? paths[index] : undefined;
    const description = describe({ ...part, path }, limits.maxFileSize);
    // With the file in it, so that a key that is used again for another can't lose that one.
    const id = keys ? derivedId(KEY, owner, keys[index], part.md5, description) : randomId();
    return { ...description, id, owner, md5: part.md5, source: part.tempPath };
  });
  if (!keys) return takeUnkeyed(context, files, fields);
  // A repeat waits for the request that it repeats.
  return partials.lockAll(
    files.map(({ id }) => id),
    async () => {
      const records = new Map<string, FileRecord>();
      for (const { id } of files) {
        const earlier = library.get(owner, id);
        if (earlier) records.set(id, await repeatRecord(context, earlier));
      }
      const fresh = files.filter(({ id }) => !records.has(id));
      for (const record of await admit(context, fresh, fields)) records.set(record.id, record);
      return files.map(({ id }) => records.get(id)!);
    },
  );
}

/** Without a key, a repeat is known only by its content. The one to expect is of a refused batch. */
async function takeUnkeyed(
  context: Context,
  files: Arrival[],
  fields: unknown,
): Promise<FileRecord[]> {
  const keyOf = ({ owner, name, md5 }: NewFile): string =>
    refusalKey(derivedId(owner, name, md5), fields);
  if (files.length > 1) return admit(context, files, fields, keyOf);
  const key = keyOf(files[0]!);
  const refusal = context.library.refusalOf(key);
  if (!refusal) return admit(context, files, fields, () => undefined);
  await context.library.setRefusal(key);
  throw refused(refusal);
}

import type { FileRecord } from 'upload-zone/core';
import { describe } from '../description.js';
import { ReceiverError } from '../errors.js';
import { withForm, type Form } from '../http/form.js';
import { sendJson } from '../http/handler.js';
import { derivedId, randomId } from '../ids.js';
import type { NewFile } from '../storage/library.js';
import { takeChunk } from './chunked.js';
import { announce, toRecord, type Context } from './context.js';

const KEY = 'idempotency-key';

/** `POST` or `PUT` of whole files, or of one chunk in WebUploader's format. */
export async function upload(context: Context): Promise<void> {
  const reply = await withForm(context.req, context, async (form) => {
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

/** One for each file, if the request has an `Idempotency-Key`. Ours for a batch lists its files. */
function keysIn({ req }: Context, count: number): string[] | undefined {
  const key = String(req.headers[KEY] ?? '').replace(/^"|"$/g, '');
  if (!key) return;
  const [, prefix, serials] = /^([\da-f]{32}-)([\d.]+)$/.exec(key) ?? [];
  const listed = new Set(serials?.split('.'));
  if (listed.size === count) return [...listed].map((serial) => prefix + serial);
  return Array.from({ length: count }, (_, index) => `${key} ${index}`);
}

async function takeFiles(context: Context, form: Form): Promise<FileRecord[]> {
  const { owner, limits, partials } = context;
  const { fields, parts } = form;
  const paths = [fields.relativePath].flat();
  const keys = keysIn(context, parts.length);
  const files = parts.map((part, index) => {
    const path = paths.length === parts.length ? paths[index] : undefined;
    const description = describe({ ...part, path }, limits.maxFileSize);
    // With the file in it, so that a key that is used again for another can't lose that one.
    const id = keys ? derivedId(KEY, owner, keys[index], part.md5, description) : randomId();
    return { ...description, id, owner, md5: part.md5 };
  });
  // A repeat waits for the request that it repeats.
  return partials.lockAll(keys ? files.map(({ id }) => id) : [], () =>
    storeAll(context, files, form),
  );
}

/** All or nothing, since a client that hears of a failure sends them all again. */
async function storeAll(
  context: Context,
  files: NewFile[],
  { fields, parts }: Form,
): Promise<FileRecord[]> {
  const { library, owner } = context;
  const earlier = files.map(({ id }) => library.get(owner, id));
  const adding = files.map((file, index) =>
    earlier[index] ? undefined : library.add(file, parts[index]!.tempPath),
  );
  try {
    const records = [];
    for (const [index, file] of (await Promise.all(adding)).entries()) {
      records.push(
        file ? await announce(context, file, fields) : toRecord(context, earlier[index]!),
      );
    }
    return records;
  } catch (error) {
    await Promise.allSettled(adding.map((added) => added?.then((file) => library.remove(file))));
    throw error;
  }
}

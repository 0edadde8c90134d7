// The server's side of docs/reference/resumable.md.

import { asRecord } from '@upload-zone/common';
import { createHash } from 'node:crypto';
import type { FileRecord } from 'upload-zone/core';
import { toRecord, type NewFile, type StoredFile } from '../data/records.js';
import { ReceiverError, toReceiverError } from '../errors.js';
import { describe, matching, md5In, wholeNumber } from '../forms/description.js';
import { withForm, type Part } from '../forms/form.js';
import { CAN_CRC } from '../forms/spool.js';
import { sendJson } from '../http/handler.js';
import { derivedId } from '../ids.js';
import { admit, finishAgain, sentBy } from './admit.js';
import type { Context } from './context.js';
import { isFinal, refusalKey, throwIfRefused } from './refusals.js';

type Meta = Record<string, unknown>;

const damaged = (what: string): ReceiverError =>
  new ReceiverError('damaged', `${what} was damaged on the way. Send it again.`);
const conflict = (): ReceiverError =>
  new ReceiverError('conflict', 'This upload id belongs to another file.');
const noSuchUpload = (): ReceiverError =>
  new ReceiverError('no-such-upload', 'The upload is unknown, or has expired.');

/** Names both the unfinished upload and its record, which is why finishing twice stores once. */
function keyOf({ owner }: Context, id: unknown): string {
  return derivedId(owner, matching(id, 'id', /^[\w-]{16,64}$/));
}

function route(
  action: (context: Context, meta: Meta, parts: Part[]) => Promise<object>,
  isChunk = false,
) {
  const hasCrc = (fields: Map<string, unknown[]>): boolean =>
    CAN_CRC && /"crc32"/.test(String(fields.get('meta')));
  return async (context: Context): Promise<void> => {
    const reply = await withForm(
      context,
      ({ fields: { meta, check }, parts, budget }) => {
        if (typeof meta !== 'string' || createHash('md5').update(meta).digest('hex') !== check) {
          throw damaged('The "meta" field, or its "check",');
        }
        const parsed = budget.parseJson(meta);
        if (parsed === undefined)
          throw new ReceiverError('bad-request', 'The "meta" field must be JSON.');
        return action(context, asRecord(parsed), parts);
      },
      isChunk ? hasCrc : undefined,
    );
    sendJson(context.res, 200, reply);
  };
}

function newFile(context: Context, id: unknown, meta: Meta): NewFile {
  const description = describe(meta, context.limits.maxFileSize);
  return {
    ...description,
    id: keyOf(context, id),
    owner: context.owner,
    md5: md5In(meta.md5),
    sentBy: sentBy(meta.sender, meta.fields),
  };
}

/** The record that an earlier request with this id made. */
function earlier({ recordIndex }: Context, file: NewFile): StoredFile | undefined {
  const stored = recordIndex.get(file.owner, file.id);
  if (stored && (stored.md5 !== file.md5 || stored.size !== file.size)) throw conflict();
  return stored;
}

export const openUpload = route((context, meta) => {
  const { owner, recordIndex, partials, limits } = context;
  const key = keyOf(context, context.id);
  const { size } = describe(meta, limits.maxFileSize);
  return partials.lock(key, async (upload) => {
    const stored = recordIndex.get(owner, key);
    if (stored) return { received: [[0, stored.size]], file: toRecord(context.base, stored) };
    throwIfRefused(context, refusalKey(key, meta.fields));
    upload ??= await partials.create(key, { owner, size, fileId: key }, limits);
    if (upload.header.size !== size) throw conflict();
    return {
      received: upload.received,
      crc32: CAN_CRC,
      sameSize: context.instant && recordIndex.ofSize(owner, size).length > 0,
    };
  });
});

export const takeChunk = route((context, meta, [part]) => {
  const key = keyOf(context, context.id);
  const offset = wholeNumber(meta.offset, 'offset');
  const intact = part?.md5 ? part.md5 === md5In(meta.md5) : part?.crc32 === meta.crc32;
  if (!part || !intact) throw damaged('The chunk');
  return context.partials.lock(key, async (upload) => {
    if (context.recordIndex.get(context.owner, key)) return {};
    if (!upload) throw noSuchUpload();
    if (offset + part.size > upload.header.size) {
      throw new ReceiverError('bad-request', 'The chunk ends past the declared size.');
    }
    await upload.write(offset, part);
    return {};
  });
}, true);

export const finishUpload = route((context, meta) => {
  const { partials } = context;
  const file = newFile(context, context.id, meta);
  return partials.lock(file.id, async (upload) => {
    const received = [[0, file.size]];
    const repeated = earlier(context, file);
    if (repeated) {
      if (upload) await partials.remove(file.id);
      return {
        received,
        file: await finishAgain(context, repeated, file.sentBy, meta.fields),
        instant: repeated.key !== derivedId(file.id, file.md5),
      };
    }
    if (!upload) {
      throwIfRefused(context, refusalKey(file.id, meta.fields));
      throw noSuchUpload();
    }
    if (upload.header.size !== file.size) throw conflict();

    const instant = !upload.complete;
    if (!instant && (await upload.md5()) !== file.md5) {
      await partials.remove(file.id);
      throw new ReceiverError(
        'digest-mismatch',
        "The bytes received don't have the file's digest.",
      );
    }
    const mayCopy = context.instant && meta.instant !== false;
    const bytes = instant
      ? mayCopy && (await findCopy(context, file))
      : { source: upload.dataPath };
    if (!bytes) return { received: upload.received };
    const [record] = await admit(context, [{ ...file, ...bytes }], meta.fields).catch(
      async (error) => {
        if (isFinal(error)) await partials.remove(file.id);
        throw error;
      },
    );
    await partials.remove(file.id);
    return { received, file: record, instant };
  });
});

/** The same bytes, if this owner has them and they are unharmed. */
async function findCopy(
  { recordIndex, committer }: Context,
  { owner, size, md5 }: NewFile,
): Promise<{ key: string } | undefined> {
  const twins = recordIndex.ofSize(owner, size).filter((other) => other.md5 === md5);
  for (const [key, twin] of new Map(twins.map((twin) => [twin.key, twin]))) {
    if (await committer.isIntact(twin)) return { key };
  }
}

export async function cancelUpload(context: Context): Promise<void> {
  const key = keyOf(context, context.id);
  await context.partials.lock(key, () => context.partials.remove(key));
  context.res.writeHead(204).end();
}

/** Small files, whole. In a batch each has its own result; one alone fails with its own status. */
export const takeSmallFiles = route(async (context, { files }, parts) => {
  if (!Array.isArray(files)) throw new ReceiverError('bad-request', '"files" must be an array.');
  if (files.length !== parts.length) throw damaged('The request');
  const report = (thrown: unknown): ReceiverError => {
    const error = toReceiverError(thrown);
    if (error.status >= 500) context.onError(error);
    return error;
  };
  const taking = parts.map((part, index) => takeSmallFile(context, asRecord(files[index]), part));
  return {
    files: await Promise.all(parts.length > 1 ? taking.map((one) => one.catch(report)) : taking),
  };
});

async function takeSmallFile(context: Context, meta: Meta, part: Part): Promise<FileRecord> {
  const file = newFile(context, meta.id, meta);
  if (part.md5 !== file.md5 || part.size !== file.size) throw damaged('The file');
  return context.partials.lock(file.id, async () => {
    const repeated = earlier(context, file);
    if (repeated) return finishAgain(context, repeated, file.sentBy, meta.fields);
    const [record] = await admit(context, [{ ...file, source: part.tempPath }], meta.fields);
    return record!;
  });
}

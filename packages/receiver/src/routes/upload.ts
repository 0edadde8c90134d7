import type { FileRecord } from 'upload-zone/core';
import { describe } from '../description.js';
import { ReceiverError } from '../errors.js';
import { withForm, type Form } from '../http/form.js';
import { sendJson } from '../http/handler.js';
import { randomId } from '../ids.js';
import { takeChunk } from './chunked.js';
import { announce, type Context } from './context.js';

/** `POST` or `PUT` of whole files, or of one chunk in WebUploader's format. */
export async function upload(context: Context): Promise<void> {
  const reply = await withForm(context.req, context, async (form) => {
    const { fields, parts } = form;
    if (!parts.length) throw new ReceiverError('no-file', 'The request holds no file.');
    const chunked = 'chunk' in fields && 'chunks' in fields && String(fields.chunks) !== '1';
    return { files: await (chunked ? takeChunk : takeFiles)(context, form), fields };
  });
  sendJson(context.res, reply.files.length ? 201 : 202, reply);
}

/** All or nothing, since a client that hears of a failure sends them all again. */
async function takeFiles(context: Context, { fields, parts }: Form): Promise<FileRecord[]> {
  const { library, owner, limits } = context;
  const paths = [fields.relativePath].flat();
  const files = parts.map((part, index) => {
    const path = paths.length === parts.length ? paths[index] : undefined;
    return {
      ...describe({ ...part, path }, limits.maxFileSize),
      id: randomId(),
      owner,
      md5: part.md5,
    };
  });
  const adding = files.map((file, index) => library.add(file, parts[index]!.tempPath));
  try {
    const records = [];
    for (const file of await Promise.all(adding))
      records.push(await announce(context, file, fields));
    return records;
  } catch (error) {
    await Promise.allSettled(adding.map(async (added) => library.remove(await added)));
    throw error;
  }
}

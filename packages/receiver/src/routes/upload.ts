import type { FileRecord } from 'upload-zone/core';
import { ReceiverError } from '../errors.js';
import { describe } from '../forms/description.js';
import { withForm, type Form } from '../forms/form.js';
import { sendJson } from '../http/handler.js';
import { randomId } from '../ids.js';
import { admit } from './admit.js';
import { takeChunk } from './chunked.js';
import type { Context } from './context.js';
import { admitOnce, idempotencyKeyOf } from './idempotency.js';
import { checkUnkeyed } from './refusals.js';

/** `POST` or `PUT` of whole files, or of one chunk in WebUploader's format. */
export async function upload(context: Context): Promise<void> {
  const key = idempotencyKeyOf(context);
  const reply = await withForm(context, async (form) => {
    const { fields, parts } = form;
    if (!parts.length) throw new ReceiverError('no-file', 'The request holds no file.');
    const chunked = 'chunk' in fields && 'chunks' in fields && String(fields.chunks) !== '1';
    return {
      files: await (chunked ? takeChunk(context, form) : takeFiles(context, form, key)),
      fields,
    };
  });
  sendJson(context.res, reply.files.length ? 201 : 202, reply);
}

/** All or nothing, since a client that hears of a failure sends them all again. */
async function takeFiles(
  context: Context,
  { fields, parts }: Form,
  key?: string,
): Promise<FileRecord[]> {
  const { owner, limits } = context;
  const paths = [fields.relativePath].flat();
  const files = parts.map((part, index) => {
    const path = paths.length === parts.length ? paths[index] : undefined;
    const description = describe({ ...part, path }, limits.maxFileSize);
    return { ...description, id: randomId(), owner, md5: part.md5, source: part.tempPath };
  });
  if (key) return admitOnce(context, key, files, fields);
  return admit(context, files, fields, await checkUnkeyed(context, files, fields));
}

import type { FileRecord } from 'upload-zone/core';
import type { PartialUpload } from '../data/partial-upload.js';
import { toRecord, type NewFile } from '../data/records.js';
import { ReceiverError } from '../errors.js';
import { describe, wholeNumber } from '../forms/description.js';
import type { Form, Part } from '../forms/form.js';
import { derivedId, randomId } from '../ids.js';
import { admit, finishAgain, repeatRecord, sentBy } from './admit.js';
import type { Context } from './context.js';
import { isFinal, refusalKey, throwIfRefused } from './refusals.js';

/** WebUploader's `id` restarts on each page, so all else that stays the same for a file counts too. */
const IDENTIFYING = ['id', 'name', 'size', 'type', 'chunks', 'lastModifiedDate', 'guid', 'fileMd5'];

const LONGEST_KEPT_FIELDS = 4096;

/** The format has no offset. But only the last chunk may be short, so each one's length gives it. */
function offsetOf({ fields, parts }: Form, size: number): number {
  const index = wholeNumber(fields.chunk, 'chunk');
  const count = wholeNumber(fields.chunks, 'chunks');
  const length = parts[0]!.size;
  const last = index === count - 1;
  const fits = last ? length > 0 && length * count <= size : Math.ceil(size / length) === count;
  if (parts.length > 1 || index >= count || !fits) {
    const message = `Chunk ${index} of ${count} must be one part, of a length that fits a file of ${size} bytes.`;
    throw new ReceiverError('bad-request', message);
  }
  return last ? size - length : index * length;
}

/** Takes one chunk in WebUploader's format. Resolves with the record once the file is whole. */
export async function takeChunk(context: Context, form: Form): Promise<FileRecord[]> {
  const { owner, recordIndex, partials, limits, req } = context;
  const { fields } = form;
  const part = form.parts[0] as Part;
  const { name = part.name, size, type, relativePath: path } = fields;
  const description = describe({ name, size, type, path }, limits.maxFileSize);
  const start = offsetOf(form, description.size);
  const end = start + part.size;
  const last = end === description.size;
  const key = derivedId(
    owner,
    req.headers['user-agent'],
    name,
    ...IDENTIFYING.map((field) => fields[field]),
  );

  // Two pages of WebUploader's differ in nothing but their own fields.
  const by = /^WU_FILE_/.test(String(fields.id))
    ? sentBy(JSON.stringify(fields), fields)
    : undefined;

  const records = await partials.lock(key, async (upload) => {
    const differs = upload?.contradicts(start, part);
    if (upload && !differs) throwIfRefused(context, refusalKey(upload.header.fileId, {}));
    const finished = upload && recordIndex.get(owner, upload.header.fileId);
    if (upload && finished && !differs) {
      await upload.mark('repeated');
      return [
        last
          ? await finishAgain(context, finished, by, fields)
          : await repeatRecord(context, finished),
      ];
    }
    // Other bytes after a finished file begin a new one, unless some of its chunks may already
    // have been taken for repeats.
    if (
      upload &&
      (finished ? !upload.marks.has('repeated') : upload.marks.size && !upload.marks.has('mixed'))
    ) {
      await partials.remove(key);
      upload = undefined;
    } else if (upload && (differs || upload.marks.has('mixed'))) {
      // There is no telling whose the other chunks are, so both senders must fail.
      if (!finished) await upload.mark('mixed');
      throw new ReceiverError(
        'conflict',
        'Another file is being sent under the same id. Add the file again.',
      );
    }

    upload ??= await partials.create(
      key,
      { owner, size: description.size, fileId: randomId() },
      limits,
    );
    await upload.write(start, part);
    if (last) upload.lastChunk ??= smallFields(by, fields);
    if (!upload.complete) return [];
    // Fields may vary from chunk to chunk, so the last chunk's stand for the file's.
    const closing = upload.lastChunk ?? { by: undefined, fields };
    const { fileId: id } = upload.header;
    const file = {
      ...description,
      id,
      owner,
      md5: await upload.md5(),
      sentBy: closing.by,
      source: upload.dataPath,
    };
    try {
      const records = await admit(context, [file], closing.fields, () => refusalKey(id, {}));
      await upload.mark('finished');
      return records;
    } catch (error) {
      if (isFinal(error)) await upload.mark('finished');
      throw error;
    } finally {
      upload.lastChunk = undefined;
    }
  });
  if (records.length) return records;
  // Another look, behind the chunks that came meanwhile: one of them may finish the file.
  const finished = await partials.lock(
    key,
    async (upload) => upload && recordIndex.get(owner, upload.header.fileId),
  );
  return finished ? [toRecord(context.base, finished)] : [];
}

/** Fields that are small enough to wait in memory, as a copy that holds on to no request. */
function smallFields(by: NewFile['sentBy'], fields: unknown): PartialUpload['lastChunk'] {
  const text = JSON.stringify(fields);
  if (text.length <= LONGEST_KEPT_FIELDS) return { by, fields: JSON.parse(text) };
}

import { asRecord, isBlob } from '@upload-zone/common';
import type { ChunkFormat, ResolvedOptions } from '../../contract.js';
import { listIn } from '../../http/parse-body.js';
import { BATCH_BYTES, postForm } from './form.js';

/** Several files under one field name. They share their fields, so those must be equal. */
export function multipartBatch(options: ResolvedOptions): ChunkFormat['batch'] {
  return {
    maxBytes: BATCH_BYTES,
    key: ({ file, request: { fields } }) => [
      fields,
      file.path === file.name,
      // A restored file's id has the start of an earlier visit's.
      file.id.split('-')[0],
      // Blobs can't be compared, so a file with such a field shares no request.
      Object.values(fields).flat().some(isBlob) && file.id,
    ],
    async send(members, exchange) {
      // It lists the files, whose ids share all but a serial number, so that a server can know
      // each again when it is resent alone.
      const key = members
        .map(({ file }, index) => (index ? file.id.split('-')[1] : file.id))
        .join('.');
      const body = await postForm(members, options, exchange, key);
      const list = listIn(body);
      if (!list) return members.map(() => body);
      // A list of another length means that files were dropped, as PHP does past `max_file_uploads`.
      if (list.length !== members.length) return [];
      return list.map((item) => (asRecord(item).error ? undefined : item));
    },
  };
}

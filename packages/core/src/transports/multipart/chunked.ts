import { asRecord } from '@upload-zone/common';
import type { Chunk, ChunkFormat, Transfer } from '../../contract.js';
import { UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import type { Fields } from '../../http/form-data.js';
import { planChunks } from '../../sending/chunks.js';
import { overwriteFields } from '../overwrite-fields.js';
import { listIn } from './form.js';

/** Sends a file in WebUploader's chunks. `format` is that of a whole file. */
export function chunkedSender(
  file: UploadFile,
  chunkSize: number,
): (transfer: Transfer, format: ChunkFormat) => Promise<unknown> {
  const chunks = planChunks(file.blob, chunkSize);
  const confirmed = new Set<Chunk>();
  let response: unknown;

  return async (transfer, whole) => {
    const { batchSize = 1 } = transfer.options;
    const format: ChunkFormat = {
      ...whole,
      prepare(request, chunk) {
        // Files that share a request can't each be described.
        if (chunks.length > 1 || batchSize < 2)
          overwriteFields(request.fields, chunkFields(file, chunk));
      },
      confirm(chunk, result) {
        confirmed.add(chunk);
        response = result ?? response;
      },
    };
    // The last chunk waits for the others. Servers that merge on seeing it then have every
    // part, and its reply is the one about the finished file.
    const missing = chunks.filter((chunk) => !confirmed.has(chunk));
    await transfer.sendChunks(missing.slice(0, -1), format);
    await transfer.sendChunks(missing.slice(-1), format);
    if (chunks.length > 1 && saysIncomplete(response)) {
      confirmed.clear();
      transfer.setConfirmed(0);
      throw new UploadError('integrity', 'The server did not receive the file whole.');
    }
    return response;
  };
}

function chunkFields(file: UploadFile, { index, count }: Chunk): Fields {
  return {
    id: file.id,
    name: file.name,
    type: file.type || 'application/octet-stream',
    lastModifiedDate: String(new Date(file.source.lastModified)),
    size: file.size,
    ...(count > 1 && { chunks: count, chunk: index }),
  };
}

/** Our receiver's `{ files: [], fields }`, for a chunk that leaves others missing. */
function saysIncomplete(body: unknown): boolean {
  return listIn(body)?.length === 0 && 'fields' in asRecord(body);
}

import { asRecord, isRecord, warnOnce } from '@upload-zone/common';
import type { Chunk, ChunkFormat, Transfer } from '../../contract.js';
import { notWhole, UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import type { Fields } from '../../http/form-data.js';
import { listIn } from '../../http/parse-body.js';
import { planChunks } from '../../sending/chunks.js';
import { overwriteFields } from '../overwrite-fields.js';

const UNJOINED =
  "The server's replies show that it keeps each chunk as a file. If it was written for another uploader, set protocol to dropzone, plupload, blueimp, filepond, fine-uploader, resumable-js, flow-js or simple-uploader. Or else remove chunk-size, or set isSuccess.";

/** Endpoints whose replies have shown them to be one of our receivers. */
const takeAnyOrder = new Set<string | undefined>();

/** Sends a file in WebUploader's chunks. `format` is that of a whole file. */
export function chunkedSender(
  file: UploadFile,
  chunkSize: number,
): (transfer: Transfer, format: ChunkFormat) => Promise<unknown> {
  const chunks = planChunks(file.blob, chunkSize);
  const confirmed = new Set<Chunk>();
  /** The reply to each chunk that a hook didn't skip. */
  const replies: unknown[] = [];
  let response: unknown;

  return async (transfer, whole) => {
    const { batchSize = 1, endpoint, parallelChunks, isSuccess } = transfer.options;
    // Many servers append each chunk as it comes.
    const parallel = (): boolean => parallelChunks ?? takeAnyOrder.has(endpoint);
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
        replies[chunk.index] = result;
        if (chunks.length > 1 && saysIncomplete(result)) takeAnyOrder.add(endpoint);
      },
    };
    // The last chunk waits for the others. Servers that merge on seeing it then have every
    // part, and its reply is the one about the finished file.
    const missing = chunks.filter((chunk) => !confirmed.has(chunk));
    while (missing.length > 1 && !parallel())
      await transfer.sendChunks(missing.splice(0, 1), format);
    await transfer.sendChunks(missing.slice(0, -1), format);
    await transfer.sendChunks(missing.slice(-1), format);

    const appJudges = !!isSuccess || transfer.appFinishes;
    const unjoined = !appJudges && looksUnjoined(replies, file.size);
    if (chunks.length === 1 || !(unjoined || saysIncomplete(response))) return response;
    confirmed.clear();
    transfer.setConfirmed(0);
    if (!unjoined) throw notWhole(response);
    warnOnce(UNJOINED);
    throw new UploadError('integrity', 'The server did not join the parts of the file.', {
      body: response,
    });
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

/** Whether the last reply gives another size than the file's, or else each names a file of its own. */
function looksUnjoined(replies: unknown[], fileSize: number): boolean {
  const records = Array.from(replies, (body) => {
    const { data, file } = asRecord(body);
    return { ...asRecord(body), ...[listIn(body)?.[0], data, file].find(isRecord) };
  });
  const { size = '' } = records[records.length - 1] ?? {};
  if (/^\d+$/.test(String(size))) {
    // Some give it in kilobytes.
    return ![1, 1000, 1024].some((unit) => Math.abs(Number(size) - fileSize / unit) < 1);
  }
  return ['id', 'url'].some((name) => {
    const values = records.map((record) => record[name]);
    return values.every((value) => value != null) && new Set(values).size === records.length;
  });
}

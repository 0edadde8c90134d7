import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import parseRange from 'range-parser';
import { toRecord, type StoredFile } from '../data/records.js';
import { ReceiverError } from '../errors.js';
import { wholeNumber } from '../forms/description.js';
import { attachmentHeaders } from '../http/attachment.js';
import { sendJson } from '../http/handler.js';
import type { Context } from './context.js';

const PAGE = 100;
const LARGEST_PAGE = 1000;

/** Another owner's file is as unknown as one that never was. */
function find({ recordIndex, owner, id }: Context): StoredFile {
  const file = recordIndex.get(owner, id);
  if (!file) throw new ReceiverError('not-found', 'There is no such file.');
  return file;
}

export async function listFiles(context: Context): Promise<void> {
  const { recordIndex, owner, query, base, res } = context;
  const limit = Math.min(LARGEST_PAGE, wholeNumber(query.get('limit') ?? PAGE, 'limit') || PAGE);
  const after = wholeNumber(query.get('after') ?? 0, 'after');
  const page: StoredFile[] = [];
  let next: string | undefined;
  for (const file of recordIndex.list(owner)) {
    if (file.created <= after) continue;
    if (page.length === limit) {
      next = `${base}?limit=${limit}&after=${page.at(-1)!.created}`;
      break;
    }
    page.push(file);
  }
  sendJson(res, 200, { files: page.map((file) => toRecord(context.base, file)), next });
}

export async function deleteFile(context: Context): Promise<void> {
  await context.partials.lock(context.id, () => context.committer.remove(find(context)));
  context.res.writeHead(204).end();
}

/** Several ranges, or a header that makes no sense, get the whole file, as HTTP allows. */
function wantedRange(
  { req, res }: Context,
  file: StoredFile,
  etag: string,
): parseRange.Range | undefined {
  const { range, 'if-range': ifRange = etag } = req.headers;
  if (!range || ifRange !== etag || !/^bytes=(\d+-\d*|-\d+)$/.test(range)) return;
  const suffix = Number(/=-(\d+)/.exec(range)?.[1]);
  if (suffix >= file.size) return;
  const parsed = parseRange(file.size, range);
  if (typeof parsed === 'object') return parsed[0];
  res.setHeader('content-range', `bytes */${file.size}`);
  throw new ReceiverError('bad-range', `The file has ${file.size} bytes.`);
}

export async function downloadFile(context: Context): Promise<void> {
  const { req, res, committer } = context;
  const file = find(context);
  const etag = `"${file.md5}"`;
  // A proxy that compresses makes the tag weak, and a cache may list several.
  const known = req.headers['if-none-match']
    ?.split(',')
    .map((tag) => tag.trim().replace(/^W\//, ''));
  if (known?.includes(etag) || known?.includes('*')) return void res.writeHead(304, { etag }).end();
  const range = wantedRange(context, file, etag);
  const bytes = req.method === 'HEAD' ? undefined : await committer.read(file, range);
  // A file that can't be read at all is better told as JSON than as a broken download.
  if (bytes && !bytes.readableLength) {
    await once(bytes, 'readable').catch((cause) => {
      throw new ReceiverError('unreadable', 'The stored file could not be read.', cause);
    });
  }
  res.writeHead(range ? 206 : 200, {
    ...attachmentHeaders(file),
    'content-length': range ? range.end - range.start + 1 : file.size,
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${file.size}` }),
    'accept-ranges': 'bytes',
    etag,
    'cache-control': 'private, no-cache',
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
  });
  if (!bytes) return void res.end();
  await pipeline(bytes, res).catch((error) => {
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error; // Else the client just left.
  });
}

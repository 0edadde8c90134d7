import { textOf } from '@upload-zone/common';
import { ReceiverError } from '../../errors.js';
import { describe, md5In, wholeNumber } from '../../forms/description.js';
import { attachmentHeaders } from '../../http/attachment.js';
import {
  createHandler,
  type AccessOptions,
  type Call,
  type FetchHandler,
  type Route,
} from '../../http/handler.js';
import { derivedId, randomId } from '../../ids.js';
import { DEFAULT_LIMITS } from '../../limits.js';
import { noSuchUpload } from './bucket-errors.js';
import { Bucket, type BucketOptions } from './bucket.js';
import { Completions, type CompletionOptions } from './completions.js';
import { answerSlowly } from './heartbeat.js';
import { readJson } from './json-body.js';
import { listParts } from './parts.js';
import { issueTicket, partCount, readTicket, type Ticket, type Upload } from './ticket.js';

export type { S3Record } from './completions.js';

export interface S3SignerOptions extends AccessOptions, BucketOptions, CompletionOptions {
  /** Begins every key. */
  prefix?: string;
  /** Bytes. Default 100 GB. */
  maxFileSize?: number;
  /** Seconds for which a signed URL is good. Default 900. */
  expiresIn?: number;
  /** Seals tickets; the same on every instance. Default `secretAccessKey`; needed with `credentials`. */
  ticketSecret?: string;
  /** Seconds within which an upload must finish. Default seven days. */
  ticketExpiresIn?: number;
  /** The service honours `If-None-Match` on a PUT. If not, even a small file is a multipart upload. Default true, but for services known to lack it. */
  conditionalWrites?: boolean;
}

type Body = Record<string, unknown>;

const SMALLEST_PART = 5 * 2 ** 20;
const LARGEST_PART = 5 * 2 ** 30;
const MOST_PARTS = 10_000;
const WEEK = 7 * 24 * 3600;
/** Services that have headers of their own for it, or none. */
const UNCONDITIONAL = /(^|\.)(aliyuncs|myqcloud|backblazeb2|googleapis)\.com$/;

/** The routes for `protocol="s3"`. Any instance can serve any request. Needs the `aws4fetch` package. */
export function createS3Signer(options: S3SignerOptions): FetchHandler {
  const {
    prefix = '',
    maxFileSize = DEFAULT_LIMITS.maxFileSize,
    expiresIn = 900,
    ticketExpiresIn = WEEK,
    ticketSecret: secret = options.secretAccessKey!,
    conditionalWrites = !UNCONDITIONAL.test(new URL(options.bucketUrl).hostname),
    onError = console.error,
  } = options;
  const bucket = new Bucket(options);
  if (secret == null) throw new TypeError('With credentials, set ticketSecret: the keys change.');
  const completions = new Completions(bucket, options, onError);
  const expiry = { 'X-Amz-Expires': expiresIn };
  const keyOf = (owner: string, id: string): string => `${prefix}${derivedId(owner)}/${id}`;

  // A signed URL outlives `onStored`, so it must not be able to write twice. A part's can't once
  // its upload is complete, and a whole file's is conditional.
  async function create({ owner }: Call, body: Body): Promise<object> {
    const description = describe(body, maxFileSize);
    const { size } = description;
    const wanted = Math.min(LARGEST_PART, wholeNumber(body.partSize ?? 0, 'partSize'));
    const partSize = Math.max(SMALLEST_PART, wanted, Math.ceil(size / MOST_PARTS));
    const headers = attachmentHeaders(description);
    const expires = Date.now() + ticketExpiresIn * 1000;
    const ticket: Ticket = { id: randomId(), size, partSize, description, expires };
    if (size > partSize || (size && (!conditionalWrites || body.multipart))) {
      const key = keyOf(owner, ticket.id);
      const request = { method: 'POST', key, query: { uploads: '' }, headers };
      ticket.uploadId = textOf(await bucket.call('s3:PutObject', request), 'UploadId');
      if (!ticket.uploadId)
        throw new ReceiverError(
          'internal',
          "The storage service's reply isn't S3's. Check bucketUrl.",
        );
    } else ticket.headers = headers;
    return { ticket: issueTicket(secret, owner, ticket), partSize };
  }

  async function sign(upload: Upload, body: Body): Promise<object> {
    const { key, size, partSize, uploadId } = upload;
    const number = wholeNumber(body.number, 'number');
    const count = partCount(upload);
    if (number < 1 || number > count)
      throw new ReceiverError('bad-request', `"number" must be 1 to ${count}.`);
    const md5 = md5In(body.md5);
    // An empty file can only be overwritten with itself. A failed HEAD leaves it to the condition.
    const once = !uploadId && size > 0;
    const stored = once && (await bucket.head(key).catch(() => undefined));
    if (stored) {
      // The reply to its PUT was lost. A client that can't skip the PUT starts again.
      if (body.maySkip && stored.get('etag')?.toLowerCase().includes(md5)) return { stored: true };
      throw noSuchUpload();
    }
    const headers = {
      ...upload.headers,
      ...(once && conditionalWrites && { 'if-none-match': '*' }),
      'content-md5': Buffer.from(md5, 'hex').toString('base64'),
    };
    // The length is signed too, which is what holds the client to the size that it declared.
    const length = String(Math.min(partSize, size - (number - 1) * partSize));
    const query = { ...expiry, ...(uploadId && { uploadId, partNumber: number }) };
    const signed = { ...headers, 'content-length': length };
    return { url: await bucket.presign({ method: 'PUT', key, query, headers: signed }), headers };
  }

  function parts(upload: Upload, body: Body): Promise<object> {
    const after = wholeNumber(body.after ?? 0, 'after');
    const limit = wholeNumber(body.limit ?? 1000, 'limit');
    return listParts(bucket, upload, after, limit).catch(async (error: ReceiverError) => {
      // The page was reloaded while it waited for the completion.
      const gone = error.code === 'no-such-upload' && !!body.maySkip;
      const stored = gone && (await bucket.head(upload.key).catch(() => undefined));
      if (stored) return { parts: [], stored: stored.get('etag') };
      if (!error.needsOperator) throw error;
      // The list only saves sending parts again.
      onError(error);
      return { parts: [] };
    });
  }

  async function abort({ key, uploadId }: Upload): Promise<object> {
    if (uploadId)
      await bucket.call('s3:AbortMultipartUpload', { method: 'DELETE', key, query: { uploadId } });
    return {};
  }

  async function download({ owner, id, res }: Call): Promise<void> {
    const location = await bucket.presign({ method: 'GET', key: keyOf(owner, id), query: expiry });
    res.writeHead(302, { location, 'cache-control': 'no-store' }).end();
  }

  const post = (path: RegExp, action: (call: Call, body: Body) => Promise<object>): Route => [
    path,
    {
      async POST(call) {
        const body = await readJson(call);
        await answerSlowly(call, body.patience, action(call, body));
      },
    },
  ];
  const ticketed = (
    path: RegExp,
    action: (upload: Upload, body: Body, call: Call) => Promise<object>,
  ): Route =>
    post(path, (call, body) => {
      const ticket = readTicket(secret, call.owner, body.ticket);
      return action({ ...ticket, key: keyOf(call.owner, ticket.id) }, body, call);
    });

  const routes: Route[] = [
    post(/^create$/, create),
    ticketed(/^sign$/, sign),
    ticketed(/^parts$/, parts),
    ticketed(/^complete$/, (upload, body, call) => completions.complete(upload, body, call)),
    ticketed(/^abort$/, abort),
    [/^([\da-f]{32})$/, { GET: download }],
  ];
  return createHandler(options, routes, (action, call) => action(call));
}

import type { IncomingMessage } from 'node:http';
import { asRecord } from '../../../common/src/is-record.js';
import { describe, matching, md5In, wholeNumber } from '../description.js';
import { ReceiverError } from '../errors.js';
import { attachmentHeaders } from '../http/attachment.js';
import {
  createHandler,
  sendJson,
  type AccessOptions,
  type Call,
  type FetchHandler,
  type Route,
} from '../http/handler.js';
import { derivedId, randomId } from '../ids.js';
import { DEFAULT_LIMITS } from '../limits.js';
import { Bucket, elements, textOf, type BucketOptions } from './bucket.js';
import { readJson } from './json-body.js';
import { issueTicket, readTicket, type Ticket } from './ticket.js';

export interface S3Record {
  id: string;
  /** The object's key in the bucket. */
  key: string;
  name: string;
  size: number;
  type: string;
  path?: string;
  /** Redirects its owner to a signed download. */
  url: string;
}

export interface S3SignerOptions extends AccessOptions, BucketOptions {
  /** Begins every key. */
  prefix?: string;
  /** Bytes. Default 100 GB. */
  maxFileSize?: number;
  /** Seconds for which a signed URL is good. Default 900. */
  expiresIn?: number;
  /** Seals tickets; the same on every instance. Default `secretAccessKey`. */
  ticketSecret?: string;
  /** Awaited for each stored file. It runs again, with the same id, if the client repeats its request. */
  onStored?(
    file: S3Record,
    context: { owner: string; fields: Record<string, unknown>; req: IncomingMessage },
  ): unknown;
}

type Body = Record<string, unknown>;

const SMALLEST_PART = 5 * 2 ** 20;
const LARGEST_PART = 5 * 2 ** 30;
const MOST_PARTS = 10_000;

/** The routes for `protocol="s3"`. They keep no state. Needs the `aws4fetch` package. */
export function createS3Signer(options: S3SignerOptions): FetchHandler {
  const { prefix = '', maxFileSize = DEFAULT_LIMITS.maxFileSize, expiresIn = 900 } = options;
  const secret = options.ticketSecret ?? options.secretAccessKey;
  const bucket = new Bucket(options);
  const expiry = { 'X-Amz-Expires': expiresIn };
  const keyOf = (owner: string, id: string): string => `${prefix}${derivedId(owner)}/${id}`;

  async function create({ owner }: Call, body: Body): Promise<object> {
    const description = describe(body, maxFileSize);
    const { size } = description;
    const wanted = Math.min(LARGEST_PART, wholeNumber(body.partSize ?? 0, 'partSize'));
    const partSize = Math.max(SMALLEST_PART, wanted, Math.ceil(size / MOST_PARTS));
    const headers = attachmentHeaders(description);
    const ticket: Ticket = { id: randomId(), size, partSize };
    if (size <= partSize) ticket.headers = headers;
    else
      ticket.uploadId = textOf(
        await bucket.call('POST', keyOf(owner, ticket.id), { uploads: '' }, { headers }),
        'UploadId',
      );
    return { ticket: issueTicket(secret, owner, ticket), partSize };
  }

  async function sign(
    key: string,
    { size, partSize, uploadId, headers: own }: Ticket,
    body: Body,
  ): Promise<object> {
    const number = wholeNumber(body.number, 'number');
    const count = Math.ceil(size / partSize) || 1;
    if (number < 1 || number > count)
      throw new ReceiverError('bad-request', `"number" must be 1 to ${count}.`);
    const headers = {
      ...own,
      'content-md5': Buffer.from(md5In(body.md5), 'hex').toString('base64'),
    };
    // The length is signed too, which is what holds the client to the size that it declared.
    const length = String(Math.min(partSize, size - (number - 1) * partSize));
    const query = { ...expiry, ...(uploadId && { uploadId, partNumber: number }) };
    return {
      url: await bucket.presign('PUT', key, query, { ...headers, 'content-length': length }),
      headers,
    };
  }

  async function listParts(key: string, { uploadId = '' }: Ticket, body: Body): Promise<object> {
    const xml = await bucket.call('GET', key, {
      uploadId,
      'max-parts': wholeNumber(body.limit ?? 1000, 'limit'),
      'part-number-marker': wholeNumber(body.after ?? 0, 'after'),
    });
    const parts = elements(xml, 'Part').map((part) => ({
      number: Number(textOf(part, 'PartNumber')),
      etag: textOf(part, 'ETag'),
    }));
    return {
      parts,
      next: textOf(xml, 'IsTruncated') === 'true' ? parts.at(-1)?.number : undefined,
    };
  }

  async function complete(
    key: string,
    ticket: Ticket,
    body: Body,
    { owner, base, req }: Call,
  ): Promise<S3Record> {
    const { id, size, uploadId } = ticket;
    const record = { id, key, ...describe({ ...body, size }, maxFileSize), url: `${base}/${id}` };
    if (uploadId) {
      const xml = completion(body.parts, Math.ceil(size / ticket.partSize));
      await bucket.call('POST', key, { uploadId }, { body: xml }).catch(async (error) => {
        // It may have been completed by a request whose reply was lost.
        if ((await bucket.sizeOf(key)) !== size) throw error;
      });
    }
    if ((await bucket.sizeOf(key)) !== size)
      throw new ReceiverError('no-such-upload', "The bucket doesn't have the whole file.");
    await options.onStored?.(record, { owner, fields: asRecord(body.fields), req });
    return record;
  }

  async function abort(key: string, { uploadId }: Ticket): Promise<object> {
    if (uploadId) await bucket.call('DELETE', key, { uploadId });
    return {};
  }

  async function download({ owner, id, res }: Call): Promise<void> {
    const location = await bucket.presign('GET', keyOf(owner, id), expiry);
    res.writeHead(302, { location, 'cache-control': 'no-store' }).end();
  }

  const post = (path: RegExp, action: (call: Call, body: Body) => Promise<object>): Route => [
    path,
    { POST: async (call) => sendJson(call.res, 200, await action(call, await readJson(call))) },
  ];
  const ticketed = (
    path: RegExp,
    action: (key: string, ticket: Ticket, body: Body, call: Call) => Promise<object>,
  ): Route =>
    post(path, (call, body) => {
      const ticket = readTicket(secret, call.owner, body.ticket);
      return action(keyOf(call.owner, ticket.id), ticket, body, call);
    });

  return createHandler(options, [
    post(/^create$/, create),
    ticketed(/^sign$/, sign),
    ticketed(/^parts$/, listParts),
    ticketed(/^complete$/, complete),
    ticketed(/^abort$/, abort),
    [/^([\da-f]{32})$/, { GET: download }],
  ]);
}

function completion(parts: unknown, count: number): string {
  if (!Array.isArray(parts) || parts.length !== count) {
    throw new ReceiverError('bad-request', `"parts" must list all ${count} parts.`);
  }
  const items = parts.map((part, index) => {
    const etag = matching(part?.etag, 'etag', /^"?[\w+/=.-]+"?$/);
    return `<Part><PartNumber>${index + 1}</PartNumber><ETag>${etag}</ETag></Part>`;
  });
  return `<CompleteMultipartUpload>${items.join('')}</CompleteMultipartUpload>`;
}

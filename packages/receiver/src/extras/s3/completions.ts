import { asRecord } from '@upload-zone/common';
import { parse as parseDisposition } from 'content-disposition';
import type { IncomingMessage } from 'node:http';
import { ReceiverError, toReceiverError } from '../../errors.js';
import { describe, type Description } from '../../forms/description.js';
import { attachmentHeaders } from '../../http/attachment.js';
import type { Call } from '../../http/handler.js';
import type { Bucket } from './bucket.js';
import { completionOf, listParts } from './parts.js';
import { partCount, type Upload } from './ticket.js';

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

export interface CompletionOptions {
  /** Awaited for each stored file. An error with a 4xx `status` refuses the file, and deletes it. Another instance may run it again for one id. */
  onStored?(
    file: S3Record,
    context: { owner: string; fields: Record<string, unknown>; req: IncomingMessage },
  ): unknown;
}

type Body = Record<string, unknown>;

/** How many accepted files are remembered. Repeats come within minutes. */
const REMEMBERED = 10_000;

/** Finishes uploads. A repeat joins the first request, or gets its answer, so `onStored` runs once. */
export class Completions {
  readonly #bucket: Bucket;
  readonly #options: CompletionOptions;
  readonly #onError: (error: Error) => void;
  readonly #known = new Map<string, Promise<S3Record>>();

  constructor(bucket: Bucket, options: CompletionOptions, onError: (error: Error) => void) {
    this.#bucket = bucket;
    this.#options = options;
    this.#onError = onError;
  }

  complete(upload: Upload, body: Body, call: Call): Promise<S3Record> {
    const known = this.#known.get(upload.key);
    if (known) return known;
    const completing = this.#complete(upload, body, call);
    this.#known.set(upload.key, completing);
    completing.catch(() => this.#known.delete(upload.key));
    if (this.#known.size > REMEMBERED) this.#known.delete(this.#known.keys().next().value!);
    return completing;
  }

  async #complete(upload: Upload, body: Body, { owner, base, req }: Call): Promise<S3Record> {
    const { id, key, size, uploadId } = upload;
    const described = upload.description ?? describe({ ...body, size }, Infinity);
    const wasJoined = !!uploadId && !(await this.#join(upload, body.parts));
    const stored = await this.#bucket.head(key);
    // Every part's length was signed, so a service that doesn't tell the whole can be believed.
    if (!stored || Number(stored.get('content-length') ?? size) !== size)
      throw new ReceiverError('no-such-upload', "The bucket doesn't have the whole file.");

    const description = upload.description ?? asCreated(described, stored);
    const record = { id, key, ...description, url: `${base}/${id}` };
    try {
      await this.#options.onStored?.(record, { owner, fields: asRecord(body.fields), req });
    } catch (thrown) {
      const { status } = toReceiverError(thrown);
      const refused = status < 500 && status !== 408 && status !== 429;
      if (refused) await this.#discard(key, Boolean(body.repeat ?? wasJoined));
      throw thrown;
    }
    return record;
  }

  /** Resolves with false if an earlier request, whose reply was lost, has joined the parts. */
  async #join(upload: Upload, given: unknown): Promise<boolean> {
    const { key, uploadId = '' } = upload;
    const count = partCount(upload);
    const { etag = 'unused' } = asRecord(asRecord(given)[0]);
    try {
      // For a file of one part, clients don't insist on seeing its ETag.
      const unseen = count === 1 && etag === 'unused';
      const parts = unseen ? (await listParts(this.#bucket, upload)).parts : given;
      const request = {
        method: 'POST',
        key,
        query: { uploadId },
        body: completionOf(parts, count),
      };
      await this.#bucket.call('s3:PutObject', request);
      return true;
    } catch (error) {
      // A HEAD that is forbidden may mean "missing", and then the first error says more.
      const stored = await this.#bucket.head(key).catch((second: ReceiverError) => {
        if (second.status >= 500) throw second;
      });
      if (stored) return false;
      // Ceph answers 500 to the completion of an upload that is gone.
      await listParts(this.#bucket, upload, 0, 1).catch((third: ReceiverError) => {
        if (third.code === 'no-such-upload') throw third;
      });
      throw error;
    }
  }

  /** An app may refuse a repeat because it has the file already, which must then not be lost. */
  async #discard(key: string, mayBeAccepted: boolean): Promise<void> {
    if (mayBeAccepted) {
      const message = `onStored refused ${key} on a repeat. It is kept, since it may have been accepted before.`;
      return this.#onError(new Error(message));
    }
    await this.#bucket.call('s3:DeleteObject', { method: 'DELETE', key }).catch(this.#onError);
  }
}

/** The first release's ticket has no description, but the object's headers were made from it. */
function asCreated(claimed: Description, stored: Headers): Description {
  const disposition = stored.get('content-disposition');
  const name = (disposition && parseDisposition(disposition).parameters.filename) || claimed.name;
  const type = stored.get('content-type')?.split(';')[0];
  const sameType = !type || type === attachmentHeaders(claimed)['content-type'];
  if (name === claimed.name && sameType) return claimed;
  return { name, size: claimed.size, type: sameType ? claimed.type : type };
}

import { asRecord, warnOnce } from '@upload-zone/common';
import type {
  Chunk,
  ControlRequest,
  Transfer,
  Transport,
  TransportSession,
} from '../../contract.js';
import { UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import { md5 } from '../../hash/index.js';
import type { Fields } from '../../http/form-data.js';
import type { Reply } from '../../http/request.js';
import { planChunks, suitableChunkSize } from '../../sending/chunks.js';
import { bodyWith, describe, jsonRequest, route, serverCode } from '../description.js';
import { ResumeSlot, unfinishedOf } from '../resume-records/records.js';
import { dropIfFieldsDiffer, fieldsDigest } from '../resume-records/same-fields.js';
import type { S3Part, S3SignedRequest } from '../wire.js';
import { storageError } from './storage-errors.js';

const PROTOCOL = 's3';
/** A server that is busy, or one that broke off. */
const TRANSIENT = [408, 429, 500, 503];
const NOT_IMPLEMENTED = /<Code>NotImplemented</;

interface State {
  /** The signer's sealed note of the key, upload id and sizes. */
  ticket: string;
  partSize: number;
  /** Of the fields that it was created with. */
  fields?: string;
}

/** Straight to S3-compatible storage, with the signing routes of docs/reference/s3-signer.md. */
export const s3: Transport = {
  begin: (file) => new S3Session(file),
  unfinished: unfinishedOf(PROTOCOL),
};

const json = (endpoint: string, path: string, body: object): ControlRequest =>
  jsonRequest(route(endpoint, path), body);

class S3Session implements TransportSession {
  readonly #file: UploadFile;
  readonly #slot: ResumeSlot<State>;
  /** By part number. A part that a hook skipped has an empty one. */
  readonly #etags = new Map<number, string>();
  #endpoint = '';
  #listed = false;
  #fields?: Fields;
  /** The bucket can't do a conditional PUT. */
  #multipart = false;
  /** A completion whose reply was lost, now or on an earlier visit, may have been accepted. */
  #mayBeComplete = true;

  constructor(file: UploadFile) {
    this.#file = file;
    this.#slot = new ResumeSlot(PROTOCOL, file);
  }

  send(transfer: Transfer): Promise<unknown> {
    this.#endpoint = transfer.endpoint();
    return this.#slot.use(transfer, () =>
      this.#upload(transfer).catch((error: UploadError) => {
        const gone =
          serverCode(error) === 'no-such-upload' || /NoSuch(Upload|Key)/.test(`${error.body}`);
        const unable = !this.#multipart && NOT_IMPLEMENTED.test(`${error.body}`);
        if (!gone && !unable) throw error;
        this.#multipart ||= unable;
        this.#slot.state = undefined;
        this.#etags.clear();
        return this.#upload(transfer);
      }),
    );
  }

  end(outcome: 'done' | 'cancelled', send: (request: ControlRequest) => Promise<void>): void {
    const ticket = this.#slot.state?.ticket;
    this.#slot.forget();
    if (outcome === 'cancelled' && ticket) void send(json(this.#endpoint, 'abort', { ticket }));
  }

  async #ask<Body>(
    transfer: Transfer,
    path: string,
    body: object,
    expect: keyof Body,
  ): Promise<Body> {
    return bodyWith(await transfer.send(json(this.#endpoint, path, body)), expect, PROTOCOL);
  }

  async #upload(transfer: Transfer): Promise<unknown> {
    const file = this.#file;
    const etags = this.#etags;
    if (!this.#listed && !etags.size) await dropIfFieldsDiffer(this.#slot, transfer);
    if (!this.#slot.state) {
      const partSize = transfer.options.chunkSize || suitableChunkSize(file.size);
      const fields = await transfer.fields();
      const created = await this.#ask<State>(
        transfer,
        'create',
        { ...describe(file, fields), partSize, multipart: this.#multipart },
        'ticket',
      );
      await this.#slot.save({ ...created, fields: fieldsDigest(fields) });
      this.#listed = true;
      this.#mayBeComplete = false;
    }
    const { ticket, partSize } = this.#slot.state!;
    const chunks = planChunks(file.blob, partSize);
    if (chunks.length > 1 && !this.#listed) await this.#adoptParts(transfer, chunks);

    const missing = chunks.filter(({ index }) => !etags.has(index + 1));
    transfer.setConfirmed(
      missing.reduce((held, { start, end }) => held - (end - start), file.size),
    );
    await this.#sendParts(transfer, missing, ticket);

    const someSkipped = [...etags.values()].includes('');
    if (someSkipped) {
      for (const { number, etag } of (await this.#list(transfer)).parts) etags.set(number, etag);
    }
    const parts = chunks.map(({ index }) => ({ number: index + 1, etag: etags.get(index + 1) }));
    const description = describe(file, this.#fields ?? (await transfer.fields()));
    return this.#complete(transfer, { ...description, ticket, parts });
  }

  /** Told of our `patience`, the signer keeps a long wait alive, and then an error comes in a 200. */
  async #complete(transfer: Transfer, body: object): Promise<unknown> {
    const { replyTimeout, idleTimeout } = transfer.options;
    const patience = replyTimeout ?? idleTimeout;
    const request = (): ControlRequest =>
      json(this.#endpoint, 'complete', { ...body, patience, repeat: this.#mayBeComplete });
    const current = request();
    const reply = await transfer.send(current, async (sending) => {
      const before = this.#mayBeComplete;
      this.#mayBeComplete = true;
      try {
        return withoutLateError(await sending);
      } catch (error) {
        // The signer's own error says that this attempt wasn't accepted.
        if (serverCode(error)) this.#mayBeComplete = before;
        Object.assign(current, request());
        throw error;
      }
    });
    return bodyWith<{ id: string }>(reply, 'id', PROTOCOL);
  }

  /** `stored` is the object's ETag, if the upload is complete already. */
  async #list(transfer: Transfer): Promise<{ parts: S3Part[]; stored?: string }> {
    const { ticket } = this.#slot.state!;
    type Page = { parts: S3Part[]; next?: number; stored?: string };
    const parts: S3Part[] = [];
    for (let after = 0; ;) {
      const page = await this.#ask<Page>(
        transfer,
        'parts',
        { ticket, after, maySkip: true },
        'parts',
      );
      parts.push(...page.parts);
      if (page.next == null) return { parts, stored: page.stored };
      after = page.next;
    }
  }

  /** A part from an earlier visit is kept only if its ETag is the MD5 of this file's bytes. */
  async #adoptParts(transfer: Transfer, chunks: Chunk[]): Promise<void> {
    const { parts, stored } = await this.#list(transfer).catch((error: UploadError) => {
      if (error.status !== 403) throw error;
      warnOnce(`The list of parts is forbidden, so all are sent again. ${error.message}`, 'parts');
      return { parts: [], stored: undefined };
    });
    if (stored) await this.#adoptObject(transfer, chunks, stored);
    for (const { number, etag } of parts) {
      const blob = chunks[number - 1]?.blob;
      // Aliyun writes them in capitals.
      if (blob && etag.toLowerCase().includes(await md5(blob, transfer)))
        this.#etags.set(number, etag);
    }
    this.#listed = true;
  }

  /** An object's ETag is the MD5 of its parts' MD5s. If it isn't ours, signing finds the upload gone. */
  async #adoptObject(transfer: Transfer, chunks: Chunk[], etag: string): Promise<void> {
    const digests: string[] = [];
    for (const { blob } of chunks) digests.push(await md5(blob, transfer));
    const bytes = Uint8Array.from(digests.join('').match(/../g)!, (pair) => parseInt(pair, 16));
    if (!etag.toLowerCase().includes(await md5(new Blob([bytes]), transfer))) return;
    digests.forEach((digest, index) => this.#etags.set(index + 1, `"${digest}"`));
  }

  #sendParts(transfer: Transfer, chunks: Chunk[], ticket: string): Promise<void> {
    const denied = new Set<Chunk>();
    let stored = false;
    return transfer.sendChunks<string>(chunks, {
      // Signed for each attempt, so a retry never meets an expired signature.
      prepare: async (request, { blob, index }, send) => {
        const body = { ticket, number: index + 1, md5: await md5(blob, transfer), maySkip: true };
        const reply = await send(json(this.#endpoint, 'sign', body));
        // A whole file can be written once, and the reply to that may have been lost.
        stored = asRecord(reply.body).stored === true;
        if (stored) return;
        // This replaces the app's headers, whose credentials aren't for the bucket.
        const { url, headers } = bodyWith<S3SignedRequest>(reply, 'url', PROTOCOL);
        Object.assign(request, { url, headers, method: 'PUT' });
      },
      send: async ({ fields, ...request }, chunk, exchange) => {
        this.#fields = fields;
        if (stored) return 'unused';
        const sent = exchange({ ...request, body: chunk.blob, withCredentials: false });
        const { headers } = await sent.catch((error: UploadError) => {
          const firstDenial = error.status === 403 && !denied.has(chunk);
          if (firstDenial) denied.add(chunk);
          // An earlier attempt has written it, which the signer will confirm.
          if (error.status === 412 || error.status === 409) error.retryable = true;
          throw storageError(error, firstDenial);
        });
        this.#mayBeComplete = false;
        if (headers.etag || chunk.count === 1) return headers.etag ?? 'unused';
        throw new UploadError(
          'etag-hidden',
          "The bucket's CORS rules hide the ETag header. Add ETag to their ExposeHeaders.",
        );
      },
      confirm: ({ index }, etag) => void this.#etags.set(index + 1, etag ?? ''),
    });
  }
}

function withoutLateError(reply: Reply): Reply {
  const { body } = reply;
  const { status, message: reason } = asRecord(asRecord(body).error);
  if (typeof status !== 'number' || typeof reason !== 'string') return reply;
  const retryable = TRANSIENT.includes(status);
  throw new UploadError('http', reason, { status, body, retryable, details: { status, reason } });
}

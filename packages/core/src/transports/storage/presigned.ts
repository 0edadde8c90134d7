import { asRecord, textOf, warnOnce } from '@upload-zone/common';
import type {
  ControlRequest,
  Exchange,
  SignedUpload,
  Transfer,
  Transport,
  TransportSession,
  UploadRequest,
} from '../../contract.js';
import type { UploadFile } from '../../file.js';
import { toFormData } from '../../http/form-data.js';
import type { Reply } from '../../http/request.js';
import { planChunks } from '../../sending/chunks.js';
import { describe, jsonRequest } from '../description.js';
import { askSign, checkSigned } from '../sign.js';
import { expiryOf } from './expiry.js';
import { storageError } from './storage-errors.js';

/** Signers list these among the signed headers, but only the browser may set them. */
const FORBIDDEN_HEADERS = /^(host|content-length)$/i;
const SIGNATURE = /[?&]([\w-]*signature|sig|token)=/i;
/** Failures without a reply after which a URL is taken to have expired, whatever it says. */
const MOST_SILENCES = 2;

/** One request to a URL that the app has signed. */
export const presigned: Transport = { begin: (file) => new PresignedSession(file, askApp) };

/** Finds out where a file goes. */
export type Signer = (
  file: UploadFile,
  transfer: Transfer,
  send: (request: ControlRequest) => Promise<Reply>,
) => Promise<SignedUpload>;

const askApp: Signer = async (file, transfer, send) => {
  if (transfer.options.sign) return askSign(transfer, file);
  const description = describe(file, await transfer.fields());
  const { body } = await send(jsonRequest(transfer.endpoint(), description));
  return checkSigned(body, 'The endpoint');
};

export class PresignedSession implements TransportSession {
  readonly #file: UploadFile;
  readonly #signer: Signer;
  /** Objects that an attempt with no reply may have written. */
  readonly #unanswered = new Set<string>();
  /** Kept for as long as it is good, since another may name another object. */
  #signed?: SignedUpload;
  #expires = NaN;
  #silences = 0;

  constructor(file: UploadFile, signer: Signer) {
    this.#signer = signer;
    this.#file = file;
  }

  async send(transfer: Transfer): Promise<unknown> {
    const { blob } = this.#file;
    if (transfer.options.chunkSize)
      warnOnce(
        'presigned and active-storage send each file whole, so chunk-size is ignored. For parts, use s3.',
      );
    let denials = 0;
    let reply: Reply | undefined;
    await transfer.sendChunks<Reply | undefined>(planChunks(blob, blob.size), {
      prepare: async (request, _chunk, send) => {
        const { url, method, headers, fields } = await this.#sign(transfer, send);
        const allowed = Object.entries(headers ?? {}).filter(
          ([name]) => !FORBIDDEN_HEADERS.test(name),
        );
        // This replaces the app's headers and fields, which aren't for the storage service.
        Object.assign(request, {
          url,
          method: method?.toUpperCase() ?? (fields ? 'POST' : 'PUT'),
          headers: Object.fromEntries(allowed),
          fields: { ...fields },
        });
      },
      send: (request, _chunk, exchange) =>
        this.#upload(request, blob, transfer.options.fieldName, exchange).catch((thrown) => {
          const { status, code } = asRecord(thrown);
          const object = request.url.split('?')[0]!;
          // A URL that may write only once refuses the repeat of a write that succeeded.
          const exists = status === 412 || /BlobAlreadyExists/.test(String(asRecord(thrown).body));
          if (exists && this.#unanswered.has(object)) return undefined;
          if (!status || Number(status) >= 500) this.#unanswered.add(object);
          if (code === 'network') this.#silences++;
          if ([400, 401, 403, 404, 410].includes(status as number)) this.#signed = undefined;
          throw storageError(thrown, (status === 401 || status === 403) && !denials++);
        }),
      confirm(_chunk, result) {
        reply = result;
      },
    });
    return responseOf(this.#signed!, this.#file.name, reply);
  }

  async #sign(
    transfer: Transfer,
    send: (request: ControlRequest) => Promise<Reply>,
  ): Promise<SignedUpload> {
    // A browser may not be shown that a URL has expired: such replies can lack CORS headers.
    const stale = Date.now() >= this.#expires || this.#silences >= MOST_SILENCES;
    if (this.#signed && !stale) return this.#signed;
    this.#signed = await this.#signer(this.#file, transfer, send);
    this.#expires = expiryOf(this.#signed);
    this.#silences = 0;
    return this.#signed;
  }

  #upload(
    { fields, ...request }: UploadRequest,
    bytes: Blob,
    fieldName: string,
    exchange: Exchange,
  ): Promise<Reply> {
    const plain = { ...request, withCredentials: false };
    if (request.method !== 'POST') return exchange({ ...plain, body: bytes });
    const body = toFormData(fields);
    // Last, since S3 ignores whatever follows the file.
    body.append(fieldName, bytes, this.#file.name);
    return exchange({ ...plain, body, repeatable: 'key' in fields });
  }
}

/** What the signer said, and the reply. The form takes `id`, or else `url`, which has no signature. */
function responseOf(signed: SignedUpload, name: string, reply?: Reply): object {
  const { url, method: _method, headers: _headers, fields, ...rest } = signed;
  const { body, headers, text = '' } = reply ?? {};
  const answer = asRecord(body);
  // One word with a digit or a path in it, unlike the "OK" and "Created" of frameworks.
  const bareId = /^(?=.*[\d./])[\w./-]+$/.test(text.trim());
  const place = SIGNATURE.test(url) ? url.split('?')[0]! : url;
  const key = typeof fields?.key === 'string' && fields.key.replace('${filename}', () => name);
  const path = key && key.split('/').map(encodeURIComponent).join('/');
  return {
    ...rest,
    id: signed.id ?? answer.id ?? asRecord(answer.data).id ?? (bareId ? body : undefined),
    url:
      answer.url ??
      textOf(text, 'Location') ??
      headers?.location ??
      (path ? place.replace(/\/?$/, `/${path}`) : place),
    body,
    headers,
  };
}

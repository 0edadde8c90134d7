import type { ControlRequest, Transfer, Transport, TransportSession } from '../contract.js';
import { UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';
import { md5 } from '../hash/index.js';
import type { Reply } from '../http/request.js';
import { absoluteUrl } from '../http/url.js';
import { ChunkPace, CutAnew } from './chunk-pace.js';
import { suitableChunkSize } from './chunk-size.js';
import { badReply, describe } from './description.js';
import { overwriteFields } from './overwrite-fields.js';
import { ResumeSlot, unfinishedOf } from './resume-records/records.js';
import { dropIfFieldsDiffer, fieldsDigest } from './resume-records/same-fields.js';

const PROTOCOL = 'tus';
const VERSION = { 'Tus-Resumable': '1.0.0' };
/** tus sends one request at a time, so its chunks are larger to keep the link busy. */
const SMALLEST_CHUNK = 4 * 2 ** 20;
/** Conflicts and expiries in a row, with no byte gained, before giving up. */
const MOST_SETBACKS = 3;
const GONE = [404, 410];

interface State {
  url: string;
  chunkSize: number;
  /** Of each chunk that was begun. tus has no final check, so these prove that the file is the same. */
  digests: string[];
  /** Of the fields that it was created with. */
  fields?: string;
}

/** The server's offset isn't the one we were about to send from. */
class OffsetMoved extends Error {}

/** tus 1.0 with the creation and termination extensions. The response is `{ id, url }`. */
export const tus: Transport = {
  begin: (file) => new TusSession(file),
  unfinished: unfinishedOf(PROTOCOL),
};

class TusSession implements TransportSession {
  readonly #file: UploadFile;
  readonly #slot: ResumeSlot<State>;
  /** The upload is known to hold this file's bytes. */
  #trusted = false;
  /** The index of the chunk whose digest was saved last. */
  #digested?: number;

  constructor(file: UploadFile) {
    this.#file = file;
    this.#slot = new ResumeSlot(PROTOCOL, file);
  }

  send(transfer: Transfer): Promise<unknown> {
    return this.#slot.use(transfer, async () => {
      if (!this.#trusted) await dropIfFieldsDiffer(this.#slot, transfer);
      let furthest = 0;
      for (let setbacks = 0; setbacks <= MOST_SETBACKS; setbacks++) {
        let offset = (await this.#resume(transfer)) ?? (await this.#create(transfer));
        try {
          while (offset < this.#file.size) {
            transfer.setConfirmed(offset);
            offset = await this.#patch(transfer, offset);
          }
          const { url } = this.#slot.state!;
          return { id: new URL(url).pathname.split('/').findLast(Boolean), url };
        } catch (error) {
          if (error instanceof CutAnew) setbacks--;
          const { status = 0 } = error as UploadError;
          if (
            !(error instanceof CutAnew) &&
            !(error instanceof OffsetMoved) &&
            ![409, ...GONE].includes(status)
          )
            throw error;
        }
        if (offset > furthest) {
          furthest = offset;
          setbacks = 0;
        }
      }
      throw new UploadError('integrity', 'The server did not keep the bytes that it was sent.');
    });
  }

  end(outcome: 'done' | 'cancelled', send: (request: ControlRequest) => Promise<void>): void {
    const url = this.#slot.state?.url;
    this.#slot.forget();
    if (outcome === 'cancelled' && url) void send({ url, method: 'DELETE', headers: VERSION });
  }

  /** The server's offset, or nothing if a new upload is needed. */
  async #resume(transfer: Transfer): Promise<number | undefined> {
    const { state } = this.#slot;
    if (!state) return;
    try {
      const offset = offsetIn(await transfer.send(head(state.url), retryIfLocked));
      if (offset > this.#file.size) return;
      this.#trusted ||= await this.#holdsOurs(state, offset, transfer);
      if (this.#trusted) return offset;
    } catch (error) {
      const { status = 0, body } = error as UploadError;
      // An upload that was ours a moment ago must not begin again for whoever is signed in now.
      if (status === 403 && this.#trusted) {
        const reason = 'The server no longer allows this upload. Another user may have signed in.';
        throw new UploadError('http', reason, { status, body, details: { status, reason } });
      }
      if (![403, ...GONE].includes(status)) throw error;
    }
  }

  async #holdsOurs(
    { chunkSize, digests }: State,
    offset: number,
    { signal }: Transfer,
  ): Promise<boolean> {
    for (let start = 0; start < offset; start += chunkSize) {
      const digest = await md5(this.#file.blob.slice(start, start + chunkSize), { signal });
      if (digest !== digests[start / chunkSize]) return false;
    }
    return true;
  }

  async #create(transfer: Transfer): Promise<number> {
    const fields = await transfer.fields();
    const { name, size, type, path } = describe(this.#file, fields);
    const metadata = encodeMetadata(
      overwriteFields({ ...fields }, { filename: name, filetype: type, relativePath: path }),
    );
    const endpoint = transfer.endpoint();
    const headers = { ...VERSION, 'Upload-Length': String(size), 'Upload-Metadata': metadata };
    const reply = await transfer.send({ url: endpoint, headers, repeatable: size > 0 });
    if (!reply.headers.location) throw badReply(reply, PROTOCOL);
    this.#trusted = true;
    this.#digested = undefined;
    await this.#slot.save({
      url: new URL(reply.headers.location, absoluteUrl(endpoint)).href,
      chunkSize: transfer.options.chunkSize || Math.max(SMALLEST_CHUNK, suitableChunkSize(size)),
      digests: [],
      fields: fieldsDigest(fields),
    });
    return 0;
  }

  /** Sends from `start` to the end of its chunk, or less on a slow link, and resolves with the new offset. */
  async #patch(transfer: Transfer, start: number): Promise<number> {
    const { blob, size } = this.#file;
    const state = this.#slot.state!;
    const { chunkSize, url } = state;
    const index = Math.floor(start / chunkSize);
    const { options } = transfer;
    const chunkEnd = Math.min(size, (index + 1) * chunkSize);
    if (options.resume && this.#digested !== index) {
      state.digests[index] = await md5(blob.slice(index * chunkSize, chunkEnd), transfer);
      await this.#slot.save(state);
      this.#digested = index;
    }
    const pace = ChunkPace.of(transfer.endpoint());
    // A size that the app has set may be one that its service demands.
    const longest = (): number => (options.chunkSize ? Infinity : pace.bytes);
    const end = Math.min(chunkEnd, start + longest());
    let offset = end;
    let tried = false;
    const chunk = {
      index,
      count: Math.ceil(size / chunkSize),
      start,
      end,
      blob: blob.slice(start, end),
    };
    await transfer.sendChunks<number>([chunk], {
      async prepare(request, _chunk, send) {
        if (tried && end - start > longest()) throw new CutAnew();
        // The server keeps what arrived of a request that broke off.
        if (tried && offsetIn(await retryIfLocked(send(head(url)))) !== start)
          throw new OffsetMoved();
        Object.assign(request, { url, method: 'PATCH' });
        Object.assign(request.headers, VERSION, {
          'Content-Type': 'application/offset+octet-stream',
          'Upload-Offset': String(start),
        });
      },
      async send({ url, method, headers }, { blob: body }, exchange) {
        tried = true;
        const sent = retryIfLocked(exchange({ url, method, headers, body, repeatable: true }));
        return offsetIn(await pace.watch(body.size, options, sent));
      },
      confirm(_chunk, result) {
        offset = result ?? end;
      },
    });
    if (offset <= start) throw new OffsetMoved();
    return offset;
  }
}

const head = (url: string): ControlRequest => ({ url, method: 'HEAD', headers: VERSION });

function offsetIn(reply: Reply): number {
  const offset = reply.headers['upload-offset'] ?? '';
  if (!/^\d+$/.test(offset)) throw badReply(reply, PROTOCOL);
  return Number(offset);
}

/** 423: the server still holds the upload for a request that broke off. */
function retryIfLocked(reply: Promise<Reply>): Promise<Reply> {
  return reply.catch((error: UploadError) => {
    if (error.status === 423) error.retryable = true;
    throw error;
  });
}

function encodeMetadata(values: Record<string, unknown>): string {
  return Object.entries(values)
    .filter(([, value]) => value != null && value !== '')
    .map(([key, value]) => {
      if (!/^[!-+\--~]+$/.test(key)) {
        throw new TypeError(
          `tus needs field names in ASCII, without spaces or commas, not "${key}".`,
        );
      }
      const text = typeof value === 'string' ? value : JSON.stringify(value);
      const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
      return `${key} ${btoa(bytes.join(''))}`;
    })
    .join(',');
}

import { asRecord } from '@upload-zone/common';
import type { ControlRequest, Transfer, Transport, TransportSession } from '../../contract.js';
import { UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import type { Fields } from '../../http/form-data.js';
import { GATEWAY_ERRORS } from '../../http/reply-errors.js';
import { unconfirmed, type Reply } from '../../http/request.js';
import { absoluteUrl } from '../../http/url.js';
import { ChunkPace, RechunkNeeded } from '../chunk-pace.js';
import { badReply, describe } from '../description.js';
import { overwriteFields } from '../overwrite-fields.js';
import { ResumeSlot, unfinishedOf } from '../resume-records/records.js';
import { dropIfFieldsDiffer, fieldsDigest } from '../resume-records/same-fields.js';
import { askSign } from '../sign.js';
import { matchUpTo, noteRange, type Digests } from './digests.js';
import {
  encodeMetadata,
  head,
  LOCKED,
  offsetIn,
  PROTOCOL,
  retryIfLocked,
  VERSION,
} from './wire.js';

/** What Supabase demands, which also meets Cloudflare Stream's rules. */
const USUAL_CHUNK = 6 * 2 ** 20;
/** Conflicts and expiries in a row, with no byte gained, before giving up. */
const MOST_RESTARTS = 3;
const GONE = [404, 410];

interface State extends Digests {
  url: string;
  /** From `sign`. */
  id?: string | number;
  /** Of the fields that it was created with. */
  fields?: string;
  /** The last bytes got an error. A server keeps them even so, and its full offset proves nothing. */
  refused?: boolean;
}

/** The server's offset isn't the one we were about to send from. */
class OffsetMoved extends Error {}

/** Servers that have refused a chunk shorter than the usual. */
const needsFullChunks = new Set<string>();

/** tus 1.0 with the creation and termination extensions. The response is `{ id, url, body, headers }`. */
export const tus: Transport = {
  begin: (file) => new TusSession(file),
  unfinished: unfinishedOf(PROTOCOL),
};

class TusSession implements TransportSession {
  readonly #file: UploadFile;
  readonly #slot: ResumeSlot<State>;
  /** The upload is known to hold this file's bytes. */
  #trusted = false;
  /** The saved digests are this file's up to here. */
  #digested = 0;
  #reply?: Reply;
  /** The error that the last bytes got in this run. */
  #refusal?: UploadError;

  constructor(file: UploadFile) {
    this.#file = file;
    this.#slot = new ResumeSlot(PROTOCOL, file);
  }

  send(transfer: Transfer): Promise<unknown> {
    this.#refusal = undefined;
    return this.#slot.use(transfer, async () => {
      if (!this.#trusted) await dropIfFieldsDiffer(this.#slot, transfer);
      let furthest = 0;
      for (let restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
        let offset = (await this.#resume(transfer)) ?? (await this.#begin(transfer));
        try {
          while (offset < this.#file.size) {
            transfer.setConfirmed(offset);
            offset = await this.#patch(transfer, offset);
          }
          return this.#response();
        } catch (error) {
          if (error instanceof RechunkNeeded) restarts--;
          const { status = 0 } = error as UploadError;
          const moved = error instanceof RechunkNeeded || error instanceof OffsetMoved;
          if (!moved && ![409, ...GONE].includes(status)) throw error;
        }
        if (offset > furthest) {
          furthest = offset;
          restarts = 0;
        }
      }
      throw new UploadError('integrity', 'The server did not keep the bytes that it was sent.');
    });
  }

  deletion(): ControlRequest | undefined {
    const url = this.#slot.state?.url;
    return url ? { url, method: 'DELETE', headers: VERSION } : undefined;
  }

  end(outcome: 'done' | 'cancelled', send: (request: ControlRequest) => Promise<void>): void {
    const deletion = this.deletion();
    this.#slot.forget();
    if (outcome === 'cancelled' && deletion) void send(deletion);
  }

  #response(): object {
    const { url, id = url && new URL(url).pathname.split('/').filter(Boolean).pop() } =
      this.#slot.state ?? {};
    const { body, headers } = this.#reply ?? {};
    return { id: id ?? asRecord(body).id, url, body, headers };
  }

  async #askOffset(transfer: Transfer, url: string): Promise<number> {
    this.#reply = await transfer.send(head(url), retryIfLocked);
    return offsetIn(this.#reply);
  }

  /** The server's offset, or nothing if a new upload is needed. */
  async #resume(transfer: Transfer): Promise<number | undefined> {
    const { state } = this.#slot;
    const { blob, size } = this.#file;
    if (!state) return;
    const offset = await this.#askOffset(transfer, state.url).catch((error: UploadError) => {
      const { status = 0, body } = error;
      // An upload that was ours a moment ago must not begin again for whoever is signed in now.
      if (status === 403 && this.#trusted) {
        const reason = 'The server no longer allows this upload. Another user may have signed in.';
        throw new UploadError('http', reason, { status, body, details: { status, reason } });
      }
      if (![403, ...GONE].includes(status)) throw error;
    });
    if (offset === undefined || offset > size) return;
    if (offset === size && state.refused) {
      const refusal = this.#refusal;
      // Only the whole file, sent anew, makes every server judge it again. That is for Retry.
      if (!refusal) return;
      const { status = 0, body } = refusal;
      throw GATEWAY_ERRORS.includes(status) && status !== 503
        ? unconfirmed('http', { status, body })
        : refusal;
    }
    if (!this.#trusted) {
      if (!(await matchUpTo(state, blob, offset, transfer.signal))) return;
      this.#trusted = true;
      this.#digested = offset;
    }
    return offset;
  }

  async #begin(transfer: Transfer): Promise<number> {
    const fields = await transfer.fields();
    const { options } = transfer;
    const {
      offset = 0,
      url,
      id,
    } = options.sign ? await this.#adopt(transfer) : { url: await this.#create(transfer, fields) };
    const chunkSize = options.chunkSize || USUAL_CHUNK;
    this.#trusted = true;
    this.#digested = 0;
    if (url)
      await this.#slot.save({ url, id, chunkSize, digests: [], fields: fieldsDigest(fields) });
    return offset;
  }

  async #create(transfer: Transfer, fields: Fields): Promise<string | undefined> {
    const { name, size, type, path } = describe(this.#file, fields);
    const needed = { filename: name, filetype: type || undefined, relativePath: path };
    const metadata = encodeMetadata(overwriteFields({ ...fields }, needed));
    const endpoint = transfer.endpoint();
    const headers = { ...VERSION, 'Upload-Length': String(size), 'Upload-Metadata': metadata };
    this.#reply = await transfer.send({ url: endpoint, headers, repeatable: size > 0 });
    const { location, 'tus-resumable': version } = this.#reply.headers;
    if (location) return new URL(location, absoluteUrl(endpoint)).href;
    // An empty file is finished at once, and a server that has a body to give may name no URL.
    if (size || !version) throw badReply(this.#reply, PROTOCOL);
  }

  /** Takes on an upload that the app's server has created. */
  async #adopt(transfer: Transfer): Promise<Partial<State> & { offset?: number }> {
    const { size } = this.#file;
    const signed = await transfer.retry(() => askSign(transfer, this.#file));
    const url = absoluteUrl(signed.url).href;
    const offset = await this.#askOffset(transfer, url);
    const length = Number(this.#reply!.headers['upload-length'] ?? size);
    const unfit = offset > 0 && url === this.#slot.state?.url;
    if (length !== size || offset > size || unfit) {
      const why = unfit
        ? 'was refused, or holds other bytes'
        : `is for ${length} bytes, not ${size}`;
      throw new UploadError('integrity', `The upload that "sign" gave ${why}. Create a new one.`);
    }
    return { url, id: signed.id, offset };
  }

  /** Sends a whole chunk from `start`, or less on a slow link, and resolves with the new offset. */
  async #patch(transfer: Transfer, start: number): Promise<number> {
    const { blob, size } = this.#file;
    const { options, signal } = transfer;
    const state = this.#slot.state!;
    const { url } = state;
    const server = options.endpoint ?? new URL(url).origin;
    const whole = options.chunkSize || USUAL_CHUNK;
    const pace = ChunkPace.of(server);
    // A size that the app has set may be one that its service demands.
    const longest = (): number =>
      options.chunkSize || needsFullChunks.has(server) ? whole : Math.min(whole, pace.bytes);
    const end = Math.min(size, start + longest());
    if (options.resume && end > this.#digested) {
      this.#digested = await noteRange(state, blob, [this.#digested, end], signal);
      await this.#slot.save(state);
    }

    let offset = end;
    let tried = false;
    const [index, count] = [Math.floor(start / whole), Math.ceil(size / whole)];
    await transfer.sendChunks<number>(
      [{ index, count, start, end, blob: blob.slice(start, end) }],
      {
        url,
        prepare: async (request, _chunk, send) => {
          if (tried && end - start > longest()) throw new RechunkNeeded();
          // The server keeps what arrived of a request that broke off.
          if (tried && offsetIn(await retryIfLocked(send(head(url)))) !== start)
            throw new OffsetMoved();
          await this.#setRefused(undefined);
          request.method = 'PATCH';
          Object.assign(request.headers, VERSION, {
            'Content-Type': 'application/offset+octet-stream',
            'Upload-Offset': String(start),
            ...(this.#reply?.headers['upload-defer-length'] && { 'Upload-Length': String(size) }),
          });
        },
        send: async ({ url, method, headers }, { blob: body }, exchange) => {
          tried = true;
          try {
            const sent = retryIfLocked(exchange({ url, method, headers, body, repeatable: true }));
            this.#reply = await pace.watch(body.size, options, sent);
            return offsetIn(this.#reply);
          } catch (error) {
            const { status } = asRecord(error);
            if (end === size && status && status !== LOCKED)
              await this.#setRefused(error as UploadError);
            if (status !== 400 || end === size || body.size >= whole) throw error;
            needsFullChunks.add(server);
            throw new RechunkNeeded();
          }
        },
        confirm(_chunk, result) {
          offset = result ?? end;
        },
      },
    );
    if (offset <= start) throw new OffsetMoved();
    return offset;
  }

  /** Saved, so that the same file after a reload isn't taken for finished either. */
  async #setRefused(refusal: UploadError | undefined): Promise<void> {
    const state = this.#slot.state!;
    this.#refusal = refusal;
    if (!!state.refused === !!refusal) return;
    state.refused = !!refusal;
    await this.#slot.save(state);
  }
}

import { asRecord, randomId, Slots, warnOnce } from '@upload-zone/common';
import type {
  Chunk,
  ControlRequest,
  Exchange,
  Transfer,
  Transport,
  TransportSession,
  UploadRequest,
} from '../../contract.js';
import { notWhole, UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import { md5 } from '../../hash/index.js';
import { failureInBody } from '../../http/failure-in-body.js';
import { toFormData } from '../../http/form-data.js';
import { noReply, unconfirmed, type Reply } from '../../http/request.js';
import { withQuery } from '../../http/url.js';
import { cutInto } from '../../sending/chunks.js';
import { isOffline } from '../../sending/outage.js';
import { overwriteFields } from '../overwrite-fields.js';
import { ResumeSlot, unfinishedOf } from '../resume-records/records.js';
import { uniqueName, type Format, type Send, type Upload } from './format.js';
import { FORMATS } from './formats.js';

/** What a later visit needs to go on. */
interface State extends Pick<Upload, 'id' | 'name' | 'chunkSize'> {
  /** Of each chunk that was begun, which proves that a file is the same. */
  digests: string[];
}

/** The chunks that are left are no longer those that are being sent. */
class Repositioned extends Error {
  /** How many were left when that happened. */
  readonly left: number;

  /** What to fail with if this keeps happening. */
  readonly failure: UploadError;

  constructor(left: number, failure = noReply('network')) {
    super();
    this.failure = failure;
    this.left = left;
  }
}

/** For servers that know a file by its name: whose turn it is, and who last wrote under it. */
const names = new Map<string, { turn: Slots; writer?: Upload; taken?: boolean }>();

export function transportOf(protocol: keyof typeof FORMATS): Transport {
  return {
    begin: (file) => new Session(protocol, file),
    unfinished: FORMATS[protocol].ask && unfinishedOf(protocol),
  };
}

/** Sends one file in another uploader's format, and never gives its server a chunk that it can't take twice. */
class Session implements TransportSession {
  readonly #format: Format;
  readonly #file: UploadFile;
  readonly #slot: ResumeSlot<State>;
  #upload!: Upload;
  #left = new Set<Chunk>();
  /**
   * What is known of the server's side of the upload.
   * - `new`: it has nothing.
   * - `known`: it has the chunks that aren't left.
   * - `unsure`: a request has had no clear answer, or the upload is an earlier visit's.
   * - `spoilt`: what it has is of no use.
   */
  #server: 'new' | 'known' | 'unsure' | 'spoilt' = 'new';
  #body: unknown;
  /** This page has stored another file under its name, which the server would overwrite. */
  #nameIsTaken = false;

  constructor(protocol: keyof typeof FORMATS, file: UploadFile) {
    this.#format = FORMATS[protocol];
    this.#file = file;
    // What can't be resumed is noted by its name alone, since any file of that name would meet it.
    const { name } = file;
    const byName = { name, path: name, size: 0, source: { size: 0, lastModified: 0 } };
    this.#slot = new ResumeSlot(protocol, this.#format.ask ? file : byName);
  }

  async send(transfer: Transfer): Promise<unknown> {
    const run = (): Promise<unknown> => this.#slot.use(transfer, () => this.#run(transfer));
    if (!this.#format.keyedByName) return run();
    const key = `${transfer.endpoint()} ${this.#file.name}`;
    const name = names.get(key) ?? { turn: new Slots(() => 1) };
    names.set(key, name);
    return name.turn.run(transfer.signal, async () => {
      if (name.writer && name.writer !== this.#upload && !this.#format.ask) this.#server = 'spoilt';
      this.#nameIsTaken = !!name.taken && !!this.#format.overwrites;
      try {
        const response = await run();
        name.taken = true;
        name.writer = undefined;
        return response;
      } catch (error) {
        name.writer = this.#upload;
        throw error;
      }
    });
  }

  deletion(response: unknown): ControlRequest | undefined {
    return this.#format.deletion?.(this.#upload, response);
  }

  end(outcome: 'done' | 'cancelled', send: (request: ControlRequest) => Promise<void>): void {
    // A name that holds an unfinished file must stay known as such.
    if (outcome === 'done' || this.#format.ask) this.#slot.forget();
    // Until a chunk is confirmed, the name or id may be another file's.
    const isOurs = this.#left.size < this.#upload?.chunks.length;
    const deletion = outcome === 'cancelled' && isOurs && this.deletion(undefined);
    if (deletion) void send(deletion);
  }

  async #run(transfer: Transfer): Promise<unknown> {
    const format = this.#format;
    if (!this.#upload) await this.#begin(transfer);
    // During a pause, the server may have cleared its unfinished files.
    else if (format.ask && this.#server === 'known') this.#server = 'unsure';
    const { parallelChunks, retries } = transfer.options;
    const parallel = parallelChunks && format.mayRepeat && format.chunkSize;
    if (parallelChunks && !parallel)
      warnOnce('This protocol sends chunks in order, so parallel-chunks is ignored.');
    for (let setbacks = 0, fewest = Infinity; this.#left.size;) {
      const left = [...this.#left];
      transfer.setConfirmed(
        left.reduce((held, { start, end }) => held - (end - start), this.#file.size),
      );
      // The first settles what the server has, and the last has it make the file.
      const together = this.#server === 'known' ? Math.max(1, left.length - 1) : 1;
      try {
        await transfer.sendChunks<Reply>(parallel ? left.slice(0, together) : left, {
          inOrder: !parallel,
          prepare: (request, chunk, send) => this.#prepare(transfer, request, chunk, send),
          send: (request, chunk, exchange) => this.#post(request, chunk, exchange),
          confirm: (chunk, reply) => this.#confirm(chunk, reply),
        });
      } catch (error) {
        if (!(error instanceof Repositioned)) throw error;
        // A link that always breaks before the end would otherwise be tried for ever.
        setbacks = error.left < fewest ? 0 : setbacks + 1;
        fewest = Math.min(fewest, error.left);
        if (setbacks > retries) throw error.failure;
      }
    }
    return format.response ? format.response(this.#upload, this.#body) : this.#body;
  }

  async #begin(transfer: Transfer): Promise<void> {
    const { state } = this.#slot;
    const upload = this.#newUpload(transfer, this.#format.ask && state?.chunkSize);
    if (state && (await this.#isSame(state, upload, transfer.signal))) {
      this.#use({ ...upload, id: state.id, name: state.name });
      this.#server = 'unsure';
    } else {
      this.#use(this.#newUpload(transfer));
      if (state) this.#server = 'spoilt';
    }
  }

  async #isSame({ digests }: State, { chunks }: Upload, signal: AbortSignal): Promise<boolean> {
    for (const [index, digest] of digests.entries()) {
      const blob = chunks[index]?.blob;
      if (!blob || (digest && digest !== (await md5(blob, { signal })))) return false;
    }
    return digests.length > 0;
  }

  #newUpload(transfer: Transfer, earlierSize?: number): Upload {
    const [format, file] = [this.#format, this.#file];
    const wanted = earlierSize || transfer.options.chunkSize || format.chunkSize;
    const chunkSize = wanted || file.size || 1;
    const count = format.count?.(file.size, chunkSize) ?? (Math.ceil(file.size / chunkSize) || 1);
    const ownName = transfer.isSet('fieldName') ? undefined : format.fieldName;
    const upload = {
      file,
      endpoint: transfer.endpoint(),
      fieldName: ownName ?? transfer.options.fieldName,
      chunkSize,
      chunked: !!wanted,
      chunks: cutInto(file.blob, count, chunkSize),
      id: randomId().replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-'),
      name: file.name,
    };
    return this.#nameIsTaken ? { ...upload, name: uniqueName(upload) } : upload;
  }

  #use(upload: Upload, held = 0): void {
    this.#upload = upload;
    this.#left = new Set(upload.chunks.slice(held));
  }

  /** Runs for each attempt, so this is where a request with no clear answer is made up for. */
  async #prepare(
    transfer: Transfer,
    request: UploadRequest,
    chunk: Chunk,
    send: Send,
  ): Promise<void> {
    const format = this.#format;
    const leftBefore = this.#left.size;
    if (this.#server !== 'known') {
      await this.#settle(transfer, request, send);
      const [first] = this.#left;
      if (first?.index !== chunk.index || first.end !== chunk.end)
        throw new Repositioned(leftBefore);
    }
    const upload = this.#upload;
    await this.#note(transfer, chunk);
    const fields = format.fields?.(upload, chunk) ?? {};
    overwriteFields(request.fields, fields);
    Object.assign(request.headers, format.headers?.(upload, chunk));
    if (format.inQuery) request.url = withQuery(request.url, fields);
    Object.assign(request, format.bare?.(upload, chunk));
  }

  /** Finds out what the server has, or else starts afresh. */
  async #settle(transfer: Transfer, { fields }: UploadRequest, send: Send): Promise<void> {
    const format = this.#format;
    const { chunks } = this.#upload;
    const begun = this.#slot.state?.digests.length ?? 0;
    // Before any chunk is confirmed, a name may be that of another file on the server.
    const canAsk = this.#server === 'unsure' && begun > (format.keyedByName ? 1 : 0);
    const found = canAsk ? await format.ask?.(this.#upload, send) : undefined;
    if (found?.held && found.held <= begun && chunks.length > 1) {
      this.#use(this.#upload, found.held);
      this.#body = found.body;
    } else {
      const again = this.#server !== 'new';
      const upload = again ? this.#newUpload(transfer) : this.#upload;
      await format.open?.(upload, send, { again, fields });
      this.#use(upload);
      this.#slot.state = undefined;
    }
    this.#server = 'known';
  }

  /** Keeps what a reload needs, before the server can have the chunk. */
  async #note({ signal }: Transfer, { index, count, blob }: Chunk): Promise<void> {
    const { ask, keyedByName } = this.#format;
    const { id, name, chunkSize } = this.#upload;
    if (count === 1 || !(ask || (keyedByName && !this.#slot.state))) return;
    const state = this.#slot.state ?? { id, name, chunkSize, digests: [] };
    this.#slot.state = state;
    if (ask) state.digests[index] ??= await md5(blob, { signal });
    await this.#slot.save(Object.assign(state, { id, name }));
  }

  async #post(
    { fields, ...target }: UploadRequest,
    chunk: Chunk,
    exchange: Exchange,
  ): Promise<Reply> {
    const [format, upload, file] = [this.#format, this.#upload, this.#file];
    const bytes = chunk.count === 1 ? file.blob : chunk.blob;
    const form = toFormData(fields);
    form.append(upload.fieldName, bytes, file.name);
    const mayRepeat = !!format.mayRepeat?.(chunk);
    // If the request that ends a file gets no answer, a fresh start could store the file twice.
    const final = chunk.index === chunk.count - 1 && !mayRepeat && !(format.ask && chunk.count > 1);
    if (!mayRepeat) this.#server = 'unsure';
    try {
      const reply = await exchange({
        ...target,
        body: format.bare?.(upload, chunk) ? bytes : form,
        repeatable: !final,
        failureIn: (one) => failureInBody(one) || format.failureIn?.(one),
      });
      this.#server = 'known';
      return reply;
    } catch (error) {
      if (!(error instanceof UploadError)) throw error;
      const { status = 0, code, body } = error;
      const wasRefused = code === 'refused' || (status >= 400 && status < 500) || status === 503;
      // Fine Uploader's servers can ask for a fresh start.
      if (wasRefused) this.#server = asRecord(body).reset === true ? 'spoilt' : 'known';
      const wasSent =
        status === 502 || (code === 'network' && file.loaded >= file.size && !isOffline());
      throw final && wasSent ? unconfirmed('timeout') : error;
    }
  }

  #confirm(chunk: Chunk, reply: Reply | undefined): void {
    const format = this.#format;
    const cameTwice = reply?.resent && chunk.count > 1 && !format.mayRepeat?.(chunk);
    if (reply && (cameTwice || format.read?.(this.#upload, chunk, reply) === false)) {
      this.#server = 'unsure';
      throw new Repositioned(this.#left.size, notWhole(reply.body));
    }
    this.#left.delete(this.#upload.chunks[chunk.index]!);
    if (reply) this.#body = reply.body;
  }
}

import { asRecord, randomId, scoped } from '@upload-zone/common';
import type {
  BatchMember,
  Chunk,
  ControlRequest,
  Exchange,
  Transfer,
  Transport,
  TransportSession,
} from '../../contract.js';
import { notWhole, UploadError } from '../../errors.js';
import type { UploadFile } from '../../file.js';
import { md5 } from '../../hash/index.js';
import type { Fields } from '../../http/form-data.js';
import { planChunks, suitableChunkSize } from '../../sending/chunks.js';
import { ChunkPace, RechunkNeeded } from '../chunk-pace.js';
import { bodyWith, describe, route, serverCode } from '../description.js';
import { deletionOf } from '../our-deletion.js';
import { ResumeSlot, unfinishedOf } from '../resume-records/records.js';
import type { BatchReply, ErrorBody, FileRecord, UploadState } from '../wire.js';
import { ChecksumPass } from './checksum-pass.js';
import { ChunkCeiling, PROXY_SAFE } from './chunk-ceiling.js';
import { envelope, resendIfDamaged } from './envelope.js';
import { missingRanges } from './missing-ranges.js';
import { SMALL_FILE } from './small-files.js';

const PROTOCOL = 'resumable';
/** Times that a file may start over, or be told that bytes are still missing. */
const MOST_RESTARTS = 3;
/** After a restart the server hashes the file before it answers: allow for 20 MB/s. */
const HASH_BYTES_PER_MS = 20_000;

const sessions = new WeakMap<UploadFile, ResumableSession>();

/** The client's side of docs/reference/resumable.md. */
export const resumable: Transport = {
  begin: (file) => new ResumableSession(file),
  unfinished: unfinishedOf(PROTOCOL),
};

class ResumableSession implements TransportSession {
  readonly #file: UploadFile;
  readonly #slot: ResumeSlot<{ id: string }>;
  #ceiling?: ChunkCeiling;
  #endpoint = '';
  #digest?: string;
  /** Set once the server may hold chunks. */
  #url?: string;
  /** The fields as hooks left them for the latest chunk. */
  #fields?: Fields;

  constructor(file: UploadFile) {
    this.#file = file;
    this.#slot = new ResumeSlot(PROTOCOL, file);
    sessions.set(file, this);
  }

  send(transfer: Transfer): Promise<unknown> {
    const slot = this.#slot;
    this.#endpoint = transfer.endpoint();
    this.#ceiling ??= new ChunkCeiling(this.#endpoint);
    const ceiling = this.#ceiling;
    return slot.use(transfer, async () => {
      if (!slot.state) await slot.save({ id: randomId() });
      for (let restarts = 0; ;) {
        const { size } = this.#file;
        const chunkSize = this.#chunkSize(transfer, ceiling);
        try {
          const small = size <= Math.min(SMALL_FILE, chunkSize);
          const record = await (small
            ? this.#sendWhole(transfer, ceiling)
            : scoped(transfer.signal, (signal) =>
                this.#sendChunked(transfer, ceiling, chunkSize, signal),
              ));
          // A small file that a hook skipped has no record.
          if (record || small) return record;
        } catch (error) {
          if (error instanceof RechunkNeeded) continue;
          const code = serverCode(error);
          // The server has dropped the bytes, so a later visit has nothing to continue.
          if (code === 'refused' && !asRecord(error).retryable) slot.forget();
          // The upload holds other bytes, as when the file was edited between two visits.
          if (code === 'digest-mismatch' || code === 'conflict')
            await slot.save({ id: randomId() });
          else if (code !== 'no-such-upload') throw error;
        }
        restarts++;
        if (restarts > MOST_RESTARTS) {
          throw notWhole();
        }
      }
    });
  }

  deletion(record: unknown): ControlRequest | undefined {
    return deletionOf(asRecord(record), this.#endpoint);
  }

  end(outcome: 'done' | 'cancelled', send: (request: ControlRequest) => Promise<void>): void {
    this.#slot.forget();
    if (outcome === 'cancelled' && this.#url) void send({ url: this.#url, method: 'DELETE' });
  }

  #chunkSize(transfer: Transfer, ceiling: ChunkCeiling): number {
    const wanted = transfer.options.chunkSize || suitableChunkSize(this.#file.size);
    return Math.min(wanted, ceiling.bytes, ChunkPace.of(transfer.endpoint()).bytes);
  }

  async #hash(signal?: AbortSignal): Promise<string> {
    this.#digest ??= await md5(this.#file.blob, { signal });
    return this.#digest;
  }

  async #sendWhole(transfer: Transfer, ceiling: ChunkCeiling): Promise<FileRecord | undefined> {
    const file = this.#file;
    let record: FileRecord | undefined;
    await this.#hash(transfer.signal);
    await transfer.sendChunks<FileRecord>(planChunks(file.blob, file.size), {
      prepare(request) {
        Object.assign(request, { url: route(request.url, PROTOCOL), method: 'POST' });
      },
      async send(request, { blob }, exchange) {
        const sent = ResumableSession.#post([{ file, request }], exchange, blob);
        const [result] = await ceiling.watch(file.size, sent);
        if (result && 'id' in result) return result;
        throw refusal(result);
      },
      confirm(_chunk, result) {
        record = result;
      },
      batch: {
        maxBytes: Math.min(PROXY_SAFE, ceiling.bytes),
        send: async (members, exchange) =>
          (await ResumableSession.#post(members, exchange)).map((item) =>
            'id' in item ? item : undefined,
          ),
      },
    });
    return record;
  }

  static async #post(
    members: BatchMember[],
    exchange: Exchange,
    bytes?: Blob,
  ): Promise<BatchReply['files']> {
    const files = members.map(({ file, request }) => {
      const session = sessions.get(file)!;
      return {
        id: session.#slot.state!.id,
        md5: session.#digest,
        sender: file.id,
        ...describe(file, request.fields),
      };
    });
    const { url, method, headers } = members[0]!.request;
    const body = envelope({ files }, ...members.map(({ file }) => bytes ?? file.blob));
    const reply = await resendIfDamaged(exchange({ url, method, headers, body, repeatable: true }));
    return bodyWith<BatchReply>(reply, 'files', PROTOCOL).files;
  }

  /** Resolves with nothing if the server still lacks bytes at the end. */
  async #sendChunked(
    transfer: Transfer,
    ceiling: ChunkCeiling,
    chunkSize: number,
    signal: AbortSignal,
  ): Promise<FileRecord | undefined> {
    const file = this.#file;
    const { options } = transfer;
    const { idleTimeout, instant, replyTimeout = 10 * idleTimeout } = options;
    const pace = ChunkPace.of(transfer.endpoint());
    const path = `${PROTOCOL}/${this.#slot.state!.id}`;
    const ask = async (
      url: string,
      extra?: object,
      timeout = replyTimeout,
    ): Promise<UploadState> => {
      const meta = { ...describe(file, this.#fields ?? (await transfer.fields())), ...extra };
      const reply = await transfer.send(
        { url, body: envelope(meta), replyTimeout: timeout, repeatable: true },
        resendIfDamaged,
      );
      return bodyWith<UploadState>(reply, 'received', PROTOCOL);
    };

    // Hashing runs beside the sending, and is awaited only when its digest is needed.
    const pass = this.#digest ? undefined : new ChecksumPass(file.blob, chunkSize, signal);
    const digest = Promise.resolve(pass?.digest ?? this.#digest).then((hex) => {
      this.#digest = hex;
      return hex;
    });
    digest.catch(() => {});
    const finish = async (): Promise<FileRecord | undefined> => {
      const url = route(transfer.endpoint(), `${path}/finish`);
      const timeout = replyTimeout && replyTimeout + file.size / HASH_BYTES_PER_MS;
      const state = await ask(url, { md5: await digest, instant, sender: file.id }, timeout);
      if (state.file && state.file.md5 !== this.#digest) {
        throw new UploadError('integrity', 'The file on the server differs from the one picked.');
      }
      if (state.instant) transfer.setInstant();
      return state.file;
    };

    this.#url = route(transfer.endpoint(), path);
    const state = await ask(this.#url);
    if (state.file || (instant && state.sameSize && !state.received.length)) {
      const record = await finish();
      if (record) return record;
    }
    const missing = missingRanges(file.size, state.received);
    transfer.setConfirmed(missing.reduce((held, [start, end]) => held - (end - start), file.size));
    const left = new Set(planChunks(file.blob, chunkSize, missing));
    const tried = new Set<Chunk>();
    const chunkSizeNow = (): number => this.#chunkSize(transfer, ceiling);
    await transfer.sendChunks([...left], {
      shouldStop: () => chunkSizeNow() !== chunkSize,
      prepare(request, chunk) {
        if (tried.has(chunk) && chunk.end - chunk.start > chunkSizeNow()) throw new RechunkNeeded();
        tried.add(chunk);
        Object.assign(request, { url: route(request.url, `${path}/chunks`), method: 'POST' });
      },
      send: async ({ fields, ...request }, chunk, exchange) => {
        const { blob, start } = chunk;
        this.#fields = fields;
        const crc32 = state.crc32 ? await pass?.crcOf(chunk, options.concurrency) : undefined;
        const check = crc32 === undefined ? { md5: await md5(blob, { signal }) } : { crc32 };
        const body = envelope({ offset: start, ...check }, blob);
        const sent = resendIfDamaged(exchange({ ...request, body, repeatable: true }));
        return ceiling.watch(blob.size, pace.watch(blob.size, options, sent));
      },
      confirm: (chunk) => void left.delete(chunk),
    });
    if (left.size) throw new RechunkNeeded();
    return finish();
  }
}

function refusal(body: ErrorBody | undefined): UploadError {
  const reason = body?.error?.message ?? 'The server refused the file.';
  const retryable = serverCode({ body }) === 'damaged';
  return new UploadError('refused', reason, { body, retryable, details: { reason } });
}

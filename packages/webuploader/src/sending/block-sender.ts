import {
  planChunks,
  Uploader,
  UploadError,
  type Chunk,
  type Exchange,
  type Transport,
  type UploadFile,
  type WireRequest,
} from 'upload-zone/core';
import type { LegacyPromise } from '../deferred.js';
import type { Block, LegacyFile } from '../file.js';
import type { Owner } from '../owner.js';
import { blockRequest } from './block-request.js';

type BlockSenderOwner = Owner<'options' | 'trigger' | 'request'>;

/** `uploadError`'s reason, status and status text. */
export type Failure = unknown[];

interface Listener {
  onBlockDone(): void;
  onSent(file: LegacyFile, response: unknown): void;
  onFailed(file: LegacyFile, failure: Failure): void;
}

const RETRIED = ['http', 'abort', 'server'];

const legacyOf = (file: UploadFile): LegacyFile => file.meta.legacy as LegacyFile;

/** Has core's uploader send files, and tells the page of each block in WebUploader's terms. */
export class BlockSender {
  readonly #owner: BlockSenderOwner;
  readonly #core: Uploader;
  readonly #sending = new Map<LegacyFile, Promise<UploadFile>>();
  /** Built once for each block: retries and resumes send the same again. */
  readonly #requests = new WeakMap<Block, WireRequest>();
  readonly #listener: Listener;

  constructor(owner: BlockSenderOwner, listener: Listener) {
    this.#owner = owner;
    this.#listener = listener;
    const core = new Uploader({
      protocol: { begin: (file) => this.#begin(file) },
      allowDuplicates: true,
      // Each request has its own URL, and `uploadAccept` alone judges a 2xx.
      endpoint: '#',
      isSuccess: () => true,
      retries: Infinity,
      shouldRetry: (error) => !!error.retryable && (owner.options.chunkRetryDelay || 1000),
    });
    this.#core = core;
    core.hook('before-send', async ({ file, chunk, skip }) => {
      if (!(await this.#prepare(legacyOf(file).blocks![chunk.index]!))) skip();
    });
    core.on(
      'progress',
      ({ file }) =>
        file.status === 'done' ||
        owner.trigger('uploadProgress', legacyOf(file), file.loaded / file.size),
    );
    core.on('success', ({ file, response }) => listener.onSent(legacyOf(file), response));
    core.on('error', ({ file, error }) => {
      const failure = Array.isArray(error.cause)
        ? error.cause
        : [error.code === 'file-unreadable' ? 'abort' : error.message];
      listener.onFailed(legacyOf(file), failure);
    });
  }

  send(file: LegacyFile): void {
    const { chunked, chunkSize, threads } = this.#owner.options;
    const bytes = file.source.source;
    const chunks = planChunks(bytes, (chunked && Number(chunkSize)) || bytes.size);
    file.blocks = chunks.map(({ start, end, index, count }) => ({
      file,
      start,
      end,
      total: bytes.size,
      chunk: index,
      chunks: count,
    }));
    this.#core.setOptions({ concurrency: Number(threads) || 1 });
    this.#sending.set(
      file,
      this.#core.add({ file: bytes, meta: { legacy: file, chunks } }).then(([added]) => added!),
    );
    this.#tell(file, 'start');
  }

  pause(file: LegacyFile): void {
    this.#tell(file, 'pause');
  }

  resume(file: LegacyFile): void {
    this.#tell(file, 'resume');
  }

  /** Aborts the file's requests, and forgets what was sent. */
  drop(file: LegacyFile): void {
    this.#tell(file, 'remove');
    this.#sending.delete(file);
  }

  #tell(file: LegacyFile, action: 'start' | 'pause' | 'resume' | 'remove'): void {
    void this.#sending.get(file)?.then((added) => void this.#core[action](added));
  }

  #begin(file: UploadFile): ReturnType<Transport['begin']> {
    const blocks = legacyOf(file).blocks!;
    const blockOf = ({ index }: Chunk): Block => blocks[index]!;
    let response: unknown;
    return {
      send: async (transfer) => {
        const missing = (file.meta.chunks as Chunk[]).filter(
          (chunk) => blockOf(chunk).percentage !== 1,
        );
        await transfer.sendChunks(missing, {
          send: (_request, chunk, exchange) => this.#exchange(blockOf(chunk), exchange),
          confirm: (chunk, result) => {
            blockOf(chunk).percentage = 1;
            response = result;
            this.#listener.onBlockDone();
          },
        });
        return response;
      },
    };
  }

  /** Resolves with false if a `before-send` hook rejected, which means "the server has it". */
  async #prepare(block: Block): Promise<boolean> {
    if (this.#requests.has(block)) return true;
    const { source } = block.file;
    block.blob = block.chunks === 1 ? source : source.slice(block.start, block.end);
    return new Promise((resolve, reject) => {
      const hooks = this.#owner.request('before-send', block, () => resolve(true)) as LegacyPromise;
      // An Error is a bug in an async hook. Taking it for a skip would leave a hole in the file.
      hooks.fail((reason) => (reason instanceof Error ? reject(reason) : resolve(false)));
    });
  }

  async #exchange(block: Block, exchange: Exchange): Promise<unknown> {
    const request = this.#requests.get(block) ?? blockRequest(this.#owner, block);
    this.#requests.set(block, request);
    const reply = await exchange(request).catch((error: UploadError) => {
      if (!(error instanceof UploadError)) throw error;
      const { code, status = 0, statusText, body } = error;
      let reason: unknown =
        code === 'timeout' ? code : !status ? 'abort' : status >= 500 ? 'server' : 'http';
      if (reason === 'server' && !this.#mayRetry(block, reason)) {
        reason =
          this.#judge(block, body, typeof body === 'string' ? body : JSON.stringify(body)) ??
          reason;
      }
      throw this.#failure(block, [reason, status, statusText], code);
    });
    const reason = this.#judge(block, reply.body, reply.text, reply.headers);
    if (reason) throw this.#failure(block, [reason], 'refused');
    return block.response;
  }

  /** Fires `uploadAccept`, and returns the reason if the page refuses the reply. */
  #judge(block: Block, body: unknown, _raw: string, _headers = {}): unknown {
    // Text that isn't JSON comes as it is, and pages expect an object then.
    const isText = typeof body === 'string' && !_raw.trim().startsWith('"');
    const parsed = isText ? {} : body || {};
    block.response =
      typeof parsed === 'object' ? Object.assign(parsed, { _raw, _headers }) : parsed;
    let reason: unknown;
    const accepted = this.#owner.trigger('uploadAccept', block, block.response, (text: unknown) => {
      reason = text;
    });
    return reason || (accepted ? undefined : 'server');
  }

  #mayRetry({ chunks, retried = 0 }: Block, reason: unknown): boolean {
    return (
      chunks > 1 &&
      RETRIED.includes(reason as string) &&
      retried < (this.#owner.options.chunkRetry ?? 0)
    );
  }

  #failure(block: Block, cause: Failure, code: UploadError['code']): UploadError {
    const retryable = this.#mayRetry(block, cause[0]);
    if (retryable) block.retried = (block.retried ?? 0) + 1;
    return new UploadError(code, String(cause[0]), { retryable, cause });
  }
}

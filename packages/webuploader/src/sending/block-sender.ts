import { abortable, classOf, inLaterTask, throwIfAborted } from '@upload-zone/common';
import {
  planChunks,
  Uploader,
  type Chunk,
  type HookContexts,
  type Transport,
  type UploadError,
  type UploadFile,
} from 'upload-zone/core';
import type { LegacyPromise } from '../deferred.js';
import type { Block, LegacyFile } from '../file.js';
import { extend } from '../objects.js';
import type { Owner } from '../owner.js';
import { BlobSource, bytesOf } from '../source.js';
import { exchangeBlock, type BuiltBlock, type Failure } from './block-exchange.js';
import { blockRequest } from './block-request.js';
import { BlockTransport } from './block-transport.js';

interface Listener {
  /** A block's hooks have begun, or it is done. */
  onStep(): void;
  /** A block is due, but the page has set its file's status to something other than `progress`. */
  onHalted(file: LegacyFile): void;
  /** A hook has skipped the file's only block. */
  onSkipped(file: LegacyFile): void;
  onSent(file: LegacyFile, response: unknown): void;
  onFailed(file: LegacyFile, failure: Failure): void;
}

/** One pass over a file's blocks. Its lists are by index, and fill as the blocks get there. */
interface Job {
  file: LegacyFile;
  chunks: Chunk[];
  blocks: Block[];
  /** Each resolves with false if the block is to be skipped. */
  hooks: Promise<boolean>[];
  built: BuiltBlock[];
  done: Set<number>;
}

const jobOf = (file: UploadFile): Job => file.meta.job as Job;

function failureOf({ cause, code, message }: UploadError): Failure {
  if (Array.isArray(cause)) return cause;
  if (code === 'file-unreadable') return ['abort'];
  // Thrown by the page's own code, which the console should show.
  console.error(cause);
  return [message];
}

/** Has core's uploader send files, and tells the page of each block in WebUploader's terms. */
export class BlockSender {
  readonly #owner: Owner;
  readonly #core: Uploader;
  readonly #sending = new Map<LegacyFile, { job: Job; added: Promise<UploadFile> }>();
  readonly #listener: Listener;
  #nextTurn: Promise<unknown> = Promise.resolve();

  constructor(owner: Owner, listener: Listener) {
    this.#owner = owner;
    this.#listener = listener;
    const core = new Uploader({
      protocol: { begin: (file) => this.#begin(jobOf(file)) },
      allowDuplicates: true,
      // Each request has its own URL, and `uploadAccept` alone judges a 2xx.
      endpoint: '#',
      isSuccess: () => true,
      retries: Infinity,
      shouldRetry: (error) => !!error.retryable && error.retryAfter,
    });
    this.#core = core;
    core.hook('before-send', (context) => this.#prepare(context));
    core.on('progress', ({ file }) => {
      if (file.status === 'done') return;
      owner.trigger('uploadProgress', jobOf(file).file, file.loaded / file.size);
    });
    core.on('success', ({ file, response }) => listener.onSent(jobOf(file).file, response));
    core.on('error', ({ file, error }) => listener.onFailed(jobOf(file).file, failureOf(error)));
  }

  send(file: LegacyFile, bytes: Blob): void {
    const { chunked, chunkSize, threads } = this.#owner.options;
    const chunks = planChunks(bytes, (chunked && Number(chunkSize)) || bytes.size);
    const blocks = chunks.map(({ start, end, index, count }) => ({
      file,
      start,
      end,
      total: bytes.size,
      chunk: index,
      chunks: count,
    }));
    Object.assign(file, { blocks: [...blocks], remaning: blocks.length });
    this.#core.setOptions({ concurrency: Math.ceil(Number(threads)) || 1 });
    const job = { file, chunks, blocks, hooks: [], built: [], done: new Set<number>() };
    const added = this.#core.add({ file: bytes, meta: { job } }).then(([one]) => one!);
    this.#sending.set(file, { job, added });
    this.#tell(file, 'start');
  }

  /** How many of the file's blocks there are, have had their hooks called, and are done. */
  countsOf(file: LegacyFile): { all: number; begun: number; done: number } | undefined {
    const { job } = this.#sending.get(file) ?? {};
    return job && { all: job.blocks.length, begun: job.hooks.length, done: job.done.size };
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
    void this.#sending.get(file)?.added.then((added) => void this.#core[action](added));
  }

  #begin(job: Job): ReturnType<Transport['begin']> {
    let response: unknown;
    return {
      send: async (transfer) => {
        const missing = job.chunks.filter(({ index }) => !job.done.has(index));
        await transfer.sendChunks(missing, {
          send: (_request, { index }, exchange) =>
            exchangeBlock(this.#owner, job.built[index]!, exchange),
          confirm: ({ index }, result) => {
            job.done.add(index);
            job.blocks[index]!.percentage = 1;
            job.file.remaning = job.blocks.length - job.done.size;
            response = result;
            this.#listener.onStep();
          },
        });
        return response;
      },
    };
  }

  /**
   * Hooks write a block's fields into the options that all blocks share. So each block's hooks
   * start in a task of their own, and its request is built in the task in which they end.
   */
  async #prepare({ file, chunk, signal, skip }: HookContexts['before-send']): Promise<void> {
    const job = jobOf(file);
    const { index } = chunk;
    const block = job.blocks[index]!;
    if (!job.hooks[index]) {
      const turn = this.#nextTurn;
      this.#nextTurn = turn.then(() => new Promise<void>(inLaterTask));
      await turn;
      await this.#goAhead(job, signal);
      job.hooks[index] ??= this.#runHooks(block);
      this.#listener.onStep();
    }
    if (!(await job.hooks[index])) return skip();
    await this.#goAhead(job, signal);
    job.built[index] ??= this.#build(block);
    // The page may have stopped the file in `uploadBeforeSend`.
    await this.#goAhead(job, signal);
  }

  /** Rejects once the file's run has been aborted, unless it is in progress. */
  #goAhead(job: Job, signal: AbortSignal): Promise<void> | void {
    throwIfAborted(signal);
    const isCurrent = this.#sending.get(job.file)?.job === job;
    if (isCurrent && job.file.getStatus() === 'progress') return;
    if (isCurrent) this.#listener.onHalted(job.file);
    return abortable(signal, () => {});
  }

  /** Resolves with false if a hook rejected, which means "the server has it". */
  #runHooks(block: Block): Promise<boolean> {
    const { file, chunks, start, end } = block;
    const slice = (): BlobSource =>
      new BlobSource(file.source.ruid, bytesOf(file)!.slice(start, end));
    block.blob = chunks === 1 ? file.source : slice();
    return new Promise((resolve, reject) => {
      const hooks = this.#owner.request('before-send', [block], () => resolve(true));
      (hooks as LegacyPromise).fail((reason) => {
        // An Error is a bug in an async hook. Taking it for a skip would leave a hole in the file.
        if (classOf(reason) === 'Error' || reason instanceof Error) return reject(reason);
        resolve(false);
        if (chunks === 1) this.#listener.onSkipped(file);
      });
    });
  }

  #build(block: Block): BuiltBlock {
    let request: BuiltBlock['request'] | undefined = undefined;
    const options = extend({}, this.#owner.options, block.options);
    const transport = new BlockTransport(options, () => request && this.pause(block.file));
    block.transport = transport;
    request = blockRequest(this.#owner, block, transport);
    return { block, transport, request };
  }
}

import type { UploadFile } from './file.js';
import type { Fields } from './http/form-data.js';
import type { ResolvedOptions } from './options.js';
import type { Exchange, Reply, RequestFunction, WireRequest } from './http/request.js';

export interface Chunk {
  /** From 0. */
  readonly index: number;
  readonly count: number;
  readonly start: number;
  /** The byte after the last. */
  readonly end: number;
  readonly blob: Blob;
}

/** A request that carries file bytes, as `before-send` hooks see and change it. */
export interface UploadRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  fields: Fields;
}

/** A request that carries no file bytes. The method is `POST` unless it says otherwise. */
export type ControlRequest = Partial<WireRequest> & { url: string };

export interface BatchMember {
  readonly file: UploadFile;
  readonly request: UploadRequest;
}

/** How a transport puts chunks on the wire. `prepare` and `send` run for each attempt. */
export interface ChunkFormat<Result = unknown> {
  /** Fills in the request before hooks see it. `send` makes a request on the chunk's turn. */
  prepare?(
    request: UploadRequest,
    chunk: Chunk,
    send: (request: ControlRequest) => Promise<Reply>,
  ): void | Promise<void>;
  send(request: UploadRequest, chunk: Chunk, exchange: Exchange): Promise<Result>;
  /** The server has the chunk. There is no result if a hook skipped it. */
  confirm?(chunk: Chunk, result: Result | undefined): void;
  /** Lets a small file that is one chunk share a request. */
  batch?: {
    /** Files share a request only if their URL, method, headers and this key are equal. */
    key?(member: BatchMember): unknown;
    maxBytes: number;
    /** One result for each member; `undefined` has that file sent again by itself. */
    send(members: BatchMember[], exchange: Exchange): Promise<(Result | undefined)[]>;
  };
}

/** What the uploader lends a transport: its scheduler, retry policy, hooks and progress. */
export interface Transfer {
  readonly options: ResolvedOptions;
  readonly signal: AbortSignal;
  /** Throws if none is set. */
  endpoint(): string;
  /** The app's fields for this file. */
  fields(): Promise<Fields>;
  /** `read` runs inside the retry policy, so it may throw a retryable `UploadError`. */
  send<T = Reply>(
    request: ControlRequest,
    read?: (reply: Promise<Reply>) => Promise<T>,
  ): Promise<T>;
  /** Sends up to `concurrency` at once. The first failure stops the rest. */
  sendChunks<Result>(chunks: readonly Chunk[], format: ChunkFormat<Result>): Promise<void>;
  /** Says how many bytes the server holds, when it has told the transport so. */
  setConfirmed(bytes: number): void;
  /** Says that the server had the whole file. */
  setInstant(): void;
}

/** One file's dealings with the server. It outlives pauses and retries. */
export interface TransportSession {
  /** Sends what the server lacks, and resolves with the file's response. */
  send(transfer: Transfer): Promise<unknown>;
  /** The file succeeded, or was given up. `send` makes one attempt, and never rejects. */
  end?(outcome: 'done' | 'cancelled', send: (request: ControlRequest) => Promise<void>): void;
}

/** An upload from an earlier visit. It continues when its file is added again. */
export interface UnfinishedUpload {
  readonly name: string;
  readonly path: string;
  readonly size: number;
  readonly lastModified: number;
  /** Stops offering it. */
  forget(): Promise<void>;
}

/** A wire format. */
export interface Transport {
  begin(file: UploadFile): TransportSession;
  /** How many files like this one may share a request. */
  batchSize?(file: UploadFile, options: ResolvedOptions): number;
  unfinished?(options: ResolvedOptions): Promise<UnfinishedUpload[]>;
  /** Replaces XHR. */
  request?: RequestFunction;
}

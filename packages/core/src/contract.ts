// What an app and a transport may rely on. Options name a transport and a transport reads the
// options, so the two are defined together. From the outside in:
//
//   Transport         A wire format, such as tus. One serves many files.
//   TransportSession  One file's dealings with the server, across pauses and retries.
//   Transfer          What the uploader lends a session for one run: scheduler, retries, hooks.
//   Exchange          One attempt at one request, within a transfer.

import type { UploadError } from './errors.js';
import type { UploadFile } from './file.js';
import type { Fields } from './http/form-data.js';
import type { Reply, RequestFunction, WireRequest } from './http/request.js';

export type Protocol =
  | 'multipart'
  | 'resumable'
  | 'tus'
  | 's3'
  | 'presigned'
  | 'dropzone'
  | 'plupload'
  | 'blueimp'
  | 'filepond'
  | 'fine-uploader'
  | 'resumable-js'
  | 'flow-js'
  | 'simple-uploader'
  | 'active-storage';

/** Bytes, or text such as `5MB` (5,000,000) or `5 MiB` (5,242,880). */
export type Size = number | string;

type Awaitable<T> = T | Promise<T>;
export type PerFile<T> = T | ((file: UploadFile) => Awaitable<T>);

/** Where one file goes. `tus` reads only `url` and `id`. */
export interface SignedUpload {
  url: string;
  /** `PUT` sends the bare bytes; `POST` sends `fields`, then the file. Default: `POST` if there are fields. */
  method?: 'PUT' | 'POST';
  headers?: Record<string, string>;
  fields?: Fields;
  /** The form's value. */
  id?: string | number;
}

export interface ResizeOptions {
  /** Longest side, in pixels. */
  size?: number;
  /** 0 to 1. Default 0.85. */
  quality?: number;
  /** Default: the picture's own type. */
  type?: 'image/jpeg' | 'image/png' | 'image/webp';
  /** Keep a JPEG's EXIF data, location included. */
  keepMetadata?: boolean;
  /** Remove private data from every picture, resized or not, or else fail it. */
  stripMetadata?: boolean;
}

/** In pixels, of the upright picture as picked. */
export interface ImageRules {
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number;
  maxHeight?: number;
}

export interface UploaderOptions {
  /** Where to upload. */
  endpoint?: string;
  /** A built-in wire format, or your own. Default `multipart`. */
  protocol?: Protocol | Transport;
  /** For `multipart`. Default `POST`. */
  method?: 'POST' | 'PUT';
  /** The name of the file part. Default `file`, or that of the uploader that `protocol` names. */
  fieldName?: string;
  /** Resolved for each attempt, so a fresh token is always used. `url` is absolute, and a tus server chooses it. */
  headers?:
    | Record<string, string>
    // A rest parameter, so that an app may also call its own option with the file alone.
    | ((file: UploadFile, ...request: { url: string }[]) => Awaitable<Record<string, string>>);
  /** Sent with each file. Resolved for each attempt. */
  fields?: PerFile<Fields>;
  /** In place of `endpoint`: for `presigned`, gives the signed request; for `tus`, an upload that your server has created. */
  sign?: (file: UploadFile) => Awaitable<SignedUpload>;
  /** @internal A new file's id on an earlier visit, so that a server knows it again. */
  earlierId?: (file: UploadFile) => string | undefined;
  /** Send cookies to another origin. */
  withCredentials?: boolean;
  /** Bytes per request. Without it, `multipart` and most other uploaders' formats send files whole. */
  chunkSize?: Size;
  /** Lets one file's chunks travel together. Unset, they do so only where the server is known to cope. */
  parallelChunks?: boolean;
  /** Requests at once, over all files. Unset, it is 3, and more for small files while that is faster. */
  concurrency?: number;
  /** Small files per request. Default 1, and 50 for `resumable`. */
  batchSize?: number;
  /** Wait for `start()`. Default true. On the element, use the attribute. */
  manual?: boolean;
  /** When false, a new file replaces the old, once it has passed its rules and transforms. Default true. */
  multiple?: boolean;
  /** Types and extensions, as for `<input accept>`. */
  accept?: string;
  /** The most files. Every file in the queue counts. */
  maxFiles?: number;
  /** The least size of a file. */
  minFileSize?: Size;
  /** The largest size of a file. */
  maxFileSize?: Size;
  /** The largest size of all files in the queue together. */
  maxTotalSize?: Size;
  /** Take a file that is in the queue already. */
  allowDuplicates?: boolean;
  /** The least and largest size of a picture, as picked. */
  imageRules?: ImageRules;
  /** The app's own rule: return a message or false, or throw, to refuse the file. */
  validate?: (file: UploadFile) => Awaitable<string | boolean | void>;
  /** Longest side in pixels, or the full options. */
  resize?: number | ResizeOptions;
  /** Further attempts for each request. Default 5, and more while the server is away. */
  retries?: number;
  /** Milliseconds before the first retry. It doubles each time, up to 30 s. Default 1000. */
  retryDelay?: number;
  /** Overrides the policy: true, false, milliseconds to wait, or nothing for the default. */
  shouldRetry?: (
    error: UploadError,
    context: { file: UploadFile; attempt: number },
  ) => Awaitable<boolean | number | void>;
  /** Milliseconds without progress before a request is given up. Default 60000; 0 for never. */
  idleTimeout?: number;
  /** Milliseconds that a server may take to answer once the body is out. Default ten times `idleTimeout`; 0 for never. */
  replyTimeout?: number;
  /** For `multipart`: send an `Idempotency-Key` to the page's own origin. Default true. */
  idempotencyKey?: boolean;
  /** Judges a 2xx reply to file bytes: true, false, an error message, or nothing for the default. */
  isSuccess?: (reply: Reply, file: UploadFile) => Awaitable<boolean | string | void>;
  /** Remember unfinished uploads in this browser. Default true. */
  resume?: boolean;
  /** For `resumable`: send only the digest of a file that the server has. Default true. */
  instant?: boolean;
}

export const DEFAULTS = {
  protocol: 'multipart',
  method: 'POST',
  fieldName: 'file',
  concurrency: 3,
  manual: true,
  multiple: true,
  retries: 5,
  retryDelay: 1000,
  idleTimeout: 60_000,
  resume: true,
  instant: true,
} satisfies UploaderOptions;

export const SIZES = ['chunkSize', 'minFileSize', 'maxFileSize', 'maxTotalSize'] as const;

/** Options with the defaults filled in and sizes in bytes. */
export type ResolvedOptions = Readonly<
  UploaderOptions &
    Required<Pick<UploaderOptions, keyof typeof DEFAULTS>> &
    Partial<Record<(typeof SIZES)[number], number>>
>;

export interface Chunk {
  /** From 0. */
  readonly index: number;
  /** How many the file has. */
  readonly count: number;
  /** Its first byte. */
  readonly start: number;
  /** The byte after the last. */
  readonly end: number;
  /** Its bytes. */
  readonly blob: Blob;
}

/** A request that carries file bytes, as `before-send` hooks see and change it. */
export interface UploadRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  /** The form fields that go before the file. */
  fields: Fields;
}

/** A request that carries no file bytes. The method is `POST` unless it says otherwise. */
export type ControlRequest = Partial<WireRequest> & { url: string };

/** Makes one request for a transport. It rejects with an `UploadError` unless the reply is a success. */
export type Exchange = (request: WireRequest) => Promise<Reply>;

export interface BatchMember {
  readonly file: UploadFile;
  readonly request: UploadRequest;
}

/** How a transport puts chunks on the wire. `prepare` and `send` run for each attempt. */
export interface ChunkFormat<Result = unknown> {
  /** Where the chunks go, as `headers` is told. Default `endpoint`. */
  url?: string;
  /** Fills in the request before hooks see it. `send` makes a request on the chunk's turn. */
  prepare?(
    request: UploadRequest,
    chunk: Chunk,
    send: (request: ControlRequest) => Promise<Reply>,
  ): void | Promise<void>;
  send(request: UploadRequest, chunk: Chunk, exchange: Exchange): Promise<Result>;
  /** The server has the chunk. There is no result if a hook skipped it. */
  confirm?(chunk: Chunk, result: Result | undefined): void;
  /** @internal Each chunk waits for the one before it. */
  inOrder?: boolean;
  /** @internal No further chunk is begun once this is true, so that the rest can be cut anew. */
  shouldStop?(): boolean;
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
  /** @internal Runs a task that makes its own request, under the scheduler and retry policy. */
  retry<T>(task: () => Promise<T>): Promise<T>;
  /** @internal The app has set this option itself. */
  isSet(option: keyof UploaderOptions): boolean;
  /** @internal The app has an `after-send-file` hook, which may be what joins the chunks. */
  readonly appFinishes: boolean;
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
  /** @internal The request that deletes the file that `send` has stored, if there is one. */
  deletion?(response: unknown): ControlRequest | undefined;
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
  /** Makes the session for one file. */
  begin(file: UploadFile): TransportSession;
  /** How many files like this one may share a request. */
  batchSize?(file: UploadFile, options: ResolvedOptions): number;
  /** Lists the uploads that an earlier visit left. */
  unfinished?(options: ResolvedOptions): Promise<UnfinishedUpload[]>;
  /** Replaces XHR. */
  request?: RequestFunction;
}

/** @internal A transport whose code may still be on its way. */
export interface LazyTransport extends Omit<Transport, 'begin'> {
  begin(file: UploadFile): Awaitable<TransportSession>;
}

export { Uploader } from './uploader.js';
export { planChunks } from './sending/chunks.js';
export { UploadError } from './errors.js';
export { formatSize } from './intake/format-size.js';
export type { UploadErrorCode, UploadErrorInit } from './errors.js';
export type { UploaderEvents, UploadResult } from './events.js';
export type { ExistingFile, FileInput, UploadFile, UploadStatus } from './file.js';
export type { FieldValue, Fields } from './http/form-data.js';
export type { Hook, HookContexts } from './hooks.js';
export type {
  ImageRules,
  Protocol,
  ResizeOptions,
  ResolvedOptions,
  UploaderOptions,
} from './options.js';
export type { UploadTotals } from './queue/queue.js';
export type { Exchange, Reply, RequestFunction, WireRequest } from './http/request.js';
export type { Size } from './intake/format-size.js';
export type {
  BatchMember,
  Chunk,
  ChunkFormat,
  ControlRequest,
  Transfer,
  Transport,
  TransportSession,
  UnfinishedUpload,
  UploadRequest,
} from './contract.js';
export type { FileRecord } from './transports/wire.js';

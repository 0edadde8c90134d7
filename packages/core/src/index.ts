export { Uploader } from './uploader.js';
export { planChunks } from './chunks.js';
export { UploadError } from './errors.js';
export { formatSize } from './sizes.js';
export type { UploadErrorCode, UploadErrorInit } from './errors.js';
export type { UploaderEvents, UploadResult } from './events.js';
export type { ExistingFile, FileInput, UploadFile, UploadStatus } from './file.js';
export type { FieldValue, Fields } from './form-data.js';
export type { Hook, HookContexts } from './hooks.js';
export type {
  ImageRules,
  Protocol,
  ResizeOptions,
  ResolvedOptions,
  UploaderOptions,
} from './options.js';
export type { UploadTotals } from './queue.js';
export type { Exchange, Reply, RequestFunction, WireRequest } from './request.js';
export type { Size } from './sizes.js';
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
} from './transport.js';
export type { FileRecord } from './wire.js';

export type {
  BatchMember,
  Chunk,
  ChunkFormat,
  ControlRequest,
  Exchange,
  ImageRules,
  Protocol,
  ResizeOptions,
  ResolvedOptions,
  SignedUpload,
  Size,
  Transfer,
  Transport,
  TransportSession,
  UnfinishedUpload,
  UploaderOptions,
  UploadRequest,
} from './contract.js';
export { UploadError } from './errors.js';
export type { UploadErrorCode, UploadErrorInit } from './errors.js';
export type { RemoveReason, UploaderEvents, UploadResult } from './events.js';
export type { ExistingFile, FileInput, UploadFile, UploadStatus } from './file.js';
export type { Hook, HookContexts } from './hooks.js';
export type { Fields, FieldValue } from './http/form-data.js';
export type { Reply, RequestFunction, WireRequest } from './http/request.js';
export { formatSize } from './intake/format-size.js';
export type { UploaderSnapshot, UploadTotals } from './queue/queue.js';
export { planChunks } from './sending/chunks.js';
export type { FileRecord } from './transports/wire.js';
export { Uploader } from './uploader.js';

export type { FileRecord } from 'upload-zone/core';
export { diskStore } from './data/disk-store.js';
export type { Store } from './data/store.js';
export type { AccessOptions, FetchHandler, Handler } from './http/handler.js';
export type { Limits } from './limits.js';
export { createReceiver } from './receiver.js';
export type { Receiver, ReceiverOptions } from './receiver.js';
export type { StoredFileContext } from './routes/context.js';

export { createReceiver } from './receiver.js';
export { diskStore } from './stores/disk.js';
export type { FileRecord } from 'upload-zone/core';
export type { AccessOptions, FetchHandler, Handler } from './http/handler.js';
export type { Limits } from './limits.js';
export type { Receiver, ReceiverOptions } from './receiver.js';
export type { StoredFileContext } from './routes/context.js';
export type { Store } from './stores/store.js';

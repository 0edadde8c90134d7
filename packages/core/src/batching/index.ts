export { ride } from '../sending/batcher.js';
export { multipartBatch } from '../transports/multipart/batch.js';

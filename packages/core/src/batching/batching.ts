export { ride } from './batcher.js';
export { multipartBatch } from './multipart-batch.js';

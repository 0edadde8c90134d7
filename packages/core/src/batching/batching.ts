export { ride } from './batcher.js';
export { multipartBatch, soleItemIn } from './multipart-batch.js';

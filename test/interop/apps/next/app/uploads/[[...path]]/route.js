import { createReceiver } from 'upload-zone/receiver';

const receiver = createReceiver({
  dir: process.env.UPLOADS_DIR ?? 'uploads',
  authorize: (_req, request) => request?.headers.get('x-token') === 'secret' && 'ann',
});

export const GET = receiver.fetch;
export const POST = receiver.fetch;
export const DELETE = receiver.fetch;

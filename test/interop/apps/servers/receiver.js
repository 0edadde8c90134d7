import { createReceiver } from 'upload-zone/receiver';

export const port = Number(process.env.PORT);
export const receiver = createReceiver({ dir: process.env.UPLOADS_DIR });

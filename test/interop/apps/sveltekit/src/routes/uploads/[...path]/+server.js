import { createReceiver } from 'upload-zone/receiver';

const receiver = createReceiver({ dir: process.env.UPLOADS_DIR ?? 'uploads' });

export const fallback = ({ request }) => receiver.fetch(request);

import type { Route } from '../http/handler.js';
import type { Context } from './context.js';
import { deleteFile, downloadFile, listFiles } from './files.js';
import { cancelUpload, finishUpload, openUpload, takeChunk, takeSmallFiles } from './resumable.js';
import { upload } from './upload.js';

export type Action = (context: Context) => Promise<void>;

/** Every route, by its path below the base path. */
export const ROUTES: Route<Action>[] = [
  [/^$/, { GET: listFiles, POST: upload, PUT: upload }],
  [/^([\da-f]{32})$/, { GET: downloadFile, HEAD: downloadFile, DELETE: deleteFile }],
  [/^resumable$/, { POST: takeSmallFiles }],
  [/^resumable\/([^/]+)$/, { POST: openUpload, DELETE: cancelUpload }],
  [/^resumable\/([^/]+)\/chunks$/, { POST: takeChunk }],
  [/^resumable\/([^/]+)\/finish$/, { POST: finishUpload }],
];

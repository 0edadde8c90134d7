import type { UploadFile } from '../file.js';
import { md5 } from '../hash/index.js';
import type { HookContexts } from '../hooks.js';
import { failureInBody } from '../http/failure-in-body.js';
import { withQuery } from '../http/url.js';
import type { Uploader } from '../uploader.js';

export interface CheckAndMergeOptions {
  /** Answers `action=fileCheck`, `checkChunk` and `mergeChunks`. */
  url: string;
}

/**
 * Turns on the check-and-merge convention of back ends written for WebUploader, which gives
 * instant upload and resume. Returns a function that turns it off.
 */
export function checkAndMerge(uploader: Uploader, { url }: CheckAndMergeOptions): () => void {
  const digests = new WeakMap<UploadFile, string>();

  async function ask(
    { file, send }: Pick<HookContexts['before-send-file'], 'file' | 'send'>,
    action: string,
    fields: Record<string, string> = {},
  ): Promise<{ ifExist?: unknown }> {
    const { body } = await send({
      url: withQuery(url, { action }),
      body: new URLSearchParams({ fileMd5: digests.get(file)!, ...fields }),
      repeatable: action !== 'mergeChunks',
      failureIn: action === 'mergeChunks' ? failureInBody : undefined,
    });
    if (body && typeof body === 'object') return body;
    throw new Error(`The server's reply to ${action} isn't JSON.`);
  }

  // Such a server keeps each chunk by its index.
  const { parallelChunks } = uploader.options;
  uploader.setOptions({ parallelChunks: parallelChunks ?? true });
  const removers = [
    () => uploader.setOptions({ parallelChunks }),
    uploader.hook('before-send-file', async (context) => {
      const { file, signal, skip } = context;
      digests.set(file, await md5(file.blob, { signal }));
      const reply = await ask(context, 'fileCheck');
      if (Number(reply.ifExist)) skip(reply);
    }),
    uploader.hook('before-send', async (context) => {
      const { file, chunk, request, skip } = context;
      request.fields.fileMd5 = digests.get(file);
      const fields = { chunk: String(chunk.index), chunkSize: String(chunk.end - chunk.start) };
      if (Number((await ask(context, 'checkChunk', fields)).ifExist)) skip();
    }),
    uploader.hook('after-send-file', (context) =>
      ask(context, 'mergeChunks', { fileName: context.file.name }),
    ),
  ];
  return () => removers.forEach((remove) => remove());
}

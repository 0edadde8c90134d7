import { startTimer } from '@upload-zone/common';
import { formatSize, UploadError } from 'upload-zone/core';
import { nameFor } from './file-name.js';
import { checkIsFile, sniff } from './web-page.js';

export interface Download {
  name: string;
  loaded: number;
  /** If the site has said. */
  size?: number;
}

interface Settings {
  limit: number;
  /** The zone accepts HTML files. */
  takesPages: boolean;
  idleTimeout: number;
  signal: AbortSignal;
  onProgress(download: Download): void;
}

/** Pieces become a Blob this often, which the browser may then keep on disk. */
const HELD_BYTES = 16 * 2 ** 20;

/** Without a size, all that is known is that it is over. */
function tooLarge(limit: number, size?: number): UploadError {
  const most = formatSize(limit, { beside: size });
  const is = size ? formatSize(size, { beside: limit }) : `> ${most}`;
  const details = size ? { size, limit } : { size: is, limit: most };
  return new UploadError('file-too-large', `The file is ${is}; the limit is ${most}.`, { details });
}

/** Fetches a file as a stranger to its site would. Rejects with an `UploadError`. */
export async function download(
  url: URL,
  { limit, takesPages, idleTimeout, signal, onProgress }: Settings,
): Promise<File> {
  const request = new AbortController();
  const abort = (): void => request.abort();
  signal.addEventListener('abort', abort);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const touch = (): void => {
    clearTimeout(timer);
    if (idleTimeout) timer = startTimer(idleTimeout, abort);
  };
  let response: Response | undefined;
  try {
    touch();
    response = await fetch(url, {
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: request.signal,
    });
    const { ok, status, headers } = response;
    if (!ok) {
      throw new UploadError('link-refused', `That site answered with error ${status}.`, {
        status,
        details: { status },
      });
    }
    const claimed = headers.get('content-type')?.split(';')[0]!.trim().toLowerCase() ?? '';
    const nameAs = (type: string): string =>
      nameFor(new URL(response!.url || url), type, headers.get('content-disposition') ?? '');
    const name = nameAs(claimed);
    const size = Number(headers.get('content-length')) || undefined;
    if (size && size > limit) throw tooLarge(limit, size);
    let parts: BlobPart[] = [];
    let [loaded, packed] = [0, 0];
    for (const reader = response.body?.getReader(); reader;) {
      const { value } = await reader.read();
      if (!value) break;
      touch();
      loaded += value.length;
      // The length may be missing, or be that of compressed bytes.
      if (loaded > limit) throw tooLarge(limit);
      parts.push(value);
      if (loaded - packed > HELD_BYTES) [parts, packed] = [[new Blob(parts)], loaded];
      onProgress({ name, loaded, size: size && size >= loaded ? size : undefined });
    }
    const lastModified = Date.parse(headers.get('last-modified') ?? '') || 0;
    const body = new Blob(parts);
    const content = await sniff(body, claimed);
    const type = content === 'page' ? 'text/html' : claimed.replace('text/html', '');
    // A redirect to a sign-in page hides what the link was for, so its own name counts too.
    checkIsFile(content, [nameFor(url, type), nameAs(type)], takesPages);
    return new File([body], nameAs(type), { type, lastModified });
  } catch (cause) {
    if (cause instanceof UploadError) throw cause;
    // A browser doesn't tell a page whether CORS or the network was the cause.
    throw response || request.signal.aborted
      ? new UploadError('link-broken', 'The download broke off. Try again.', { cause })
      : new UploadError(
          'link-blocked',
          "That site doesn't let other pages fetch its files, or can't be reached. Save the file, then add it.",
          { cause },
        );
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    abort();
  }
}

import { startTimer } from '@upload-zone/common';
import { formatSize, UploadError } from 'upload-zone/core';

export interface Download {
  name: string;
  loaded: number;
  /** If the site has said. */
  size?: number;
}

interface Settings {
  limit: number;
  idleTimeout: number;
  signal: AbortSignal;
  onProgress(download: Download): void;
}

/** Pieces become a Blob this often, which the browser may then keep on disk. */
const HELD_BYTES = 16 * 2 ** 20;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The name that the site gives, or else the link's last part. Never a path. */
export function nameFor(url: URL, headers?: Headers): string {
  const disposition = headers?.get('content-disposition') ?? '';
  const given =
    /filename\*=utf-8'.*?'([^;]+)/i.exec(disposition) ?? /filename="?([^";]+)/i.exec(disposition);
  const last = url.protocol === 'data:' ? 'image' : url.pathname.split('/').pop()!;
  const name =
    decoded(given?.[1] ?? last)
      .replace(/.*[/\\]/s, '')
      .trim() || url.hostname.replace(/\./g, '-');
  const extension = /^(?:image|video|audio)\/(\w+)|^\w+\/(pdf|zip|html)\b/.exec(
    headers?.get('content-type') ?? '',
  );
  if (!extension || /\.\w{1,5}$/.test(name)) return name;
  return `${name}.${(extension[1] ?? extension[2]!).replace('jpeg', 'jpg')}`;
}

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
  { limit, idleTimeout, signal, onProgress }: Settings,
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
    const name = nameFor(new URL(response.url || url), headers);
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
    return new File(parts, name, {
      type: headers.get('content-type')?.split(';')[0],
      lastModified,
    });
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

import { Slots } from '@upload-zone/common';
import { Client, FTPError } from 'basic-ftp';
import { stat } from 'node:fs/promises';
import { PassThrough, Readable } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import type { Store } from '../data/store.js';
import { takeRange } from './take-range.js';

export interface FtpStoreOptions {
  host: string;
  port?: number;
  user?: string;
  password?: string;
  /** `true` for FTPS, or `'implicit'` for its older form. */
  secure?: boolean | 'implicit';
  secureOptions?: ConnectionOptions;
  /** The folder on the server. Default: the one that the user starts in. */
  dir?: string;
  /** At once, for uploads, downloads and deletions together. Servers limit the connections of one user. Default 4. */
  connections?: number;
}

const isNotDone = (error: unknown): boolean => error instanceof FTPError && error.code === 550;

/** Files on an FTP or FTPS server. Needs the `basic-ftp` package. */
export function ftpStore({ dir = '.', connections = 4, ...access }: FtpStoreOptions): Store {
  const folderOf = (key: string): string => `${dir}/${key.slice(0, 2)}`;
  const slots = new Slots(() => connections);

  /** A connection for each operation: an idle one would be dropped by the server anyway. */
  function connected<T>(
    use: (client: Client) => Promise<T>,
    signal = new AbortController().signal,
  ): Promise<T> {
    return slots.run(signal, async () => {
      const client = new Client();
      // The client would wait for ever on a reader that has left.
      signal.addEventListener('abort', () => client.close());
      try {
        await client.access(access);
        return await use(client);
      } finally {
        client.close();
      }
    });
  }

  async function* download(key: string, start: number): AsyncGenerator<Uint8Array> {
    const bytes = new PassThrough();
    const left = new AbortController();
    bytes.on('close', () => bytes.readableEnded || left.abort());
    const done = connected(
      (client) => client.downloadTo(bytes, `${folderOf(key)}/${key}`, start),
      left.signal,
    );
    done.catch((error) => bytes.destroy(error));
    yield* bytes;
    await done;
  }

  return {
    put: (key, path) =>
      connected(async (client) => {
        await client.ensureDir(folderOf(key));
        const { size } = await stat(path);
        await client.uploadFrom(path, `${key}.new`);
        // FTP has no checksum that servers agree on, so the size is all that can be checked.
        if ((await client.size(`${key}.new`)) !== size) {
          throw new Error(`The FTP server did not keep all of ${key}.`);
        }
        await client.rename(`${key}.new`, key);
      }),
    async read(key, range) {
      const bytes = download(key, range?.start ?? 0);
      return Readable.from(range ? takeRange(bytes, 0, range.end - range.start + 1) : bytes, {
        objectMode: false,
      });
    },
    remove: (key) =>
      connected(async (client) => {
        const path = `${folderOf(key)}/${key}`;
        await client.remove(path).catch(async (error) => {
          if (!isNotDone(error)) throw error;
          // The same code means "no such file" and "not allowed".
          const size = await client.size(path).catch((other) => {
            if (!isNotDone(other)) throw other;
          });
          if (size !== undefined) throw error;
        });
      }),
  };
}

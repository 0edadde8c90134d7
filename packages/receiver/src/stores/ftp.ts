import { stat } from 'node:fs/promises';
import { PassThrough, Readable } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import { Client, FTPError } from 'basic-ftp';
import { takeRange } from './byte-range.js';
import type { Store } from './store.js';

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
  /** Uploads at once. Servers limit the connections of one user. Default 4. */
  connections?: number;
}

const NO_SUCH_FILE = 550;

/** Files on an FTP or FTPS server. Needs the `basic-ftp` package. */
export function ftpStore({ dir = '.', connections = 4, ...access }: FtpStoreOptions): Store {
  const folderOf = (key: string): string => `${dir}/${key.slice(0, 2)}`;
  const lanes: Promise<unknown>[] = [];
  let turn = 0;

  /** A connection for each operation: an idle one would be dropped by the server anyway. */
  async function connected<T>(use: (client: Client) => Promise<T>): Promise<T> {
    const client = new Client();
    try {
      await client.access(access);
      return await use(client);
    } finally {
      client.close();
    }
  }

  function queued(use: (client: Client) => Promise<void>): Promise<void> {
    const lane = turn++ % connections;
    const result = (lanes[lane] ?? Promise.resolve()).then(() => connected(use));
    lanes[lane] = result.catch(() => {});
    return result;
  }

  async function* download(key: string, start: number): AsyncGenerator<Uint8Array> {
    const bytes = new PassThrough();
    const done = connected((client) => {
      // The client would wait for ever on a reader that has left.
      bytes.on('close', () => bytes.readableEnded || client.close());
      return client.downloadTo(bytes, `${folderOf(key)}/${key}`, start);
    });
    done.catch((error) => bytes.destroy(error));
    yield* bytes;
    await done;
  }

  return {
    put: (key, path) =>
      queued(async (client) => {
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
      queued(async (client) => {
        await client.remove(`${folderOf(key)}/${key}`).catch((error) => {
          if (!(error instanceof FTPError && error.code === NO_SUCH_FILE)) throw error;
        });
      }),
  };
}

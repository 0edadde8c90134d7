import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ReceiverError } from '../errors.js';
import type { Limits } from '../limits.js';
import { idsIn } from './directory.js';
import { KeyedMutex } from './keyed-mutex.js';
import { PartialUpload, type Header } from './partial-upload.js';

/** All unfinished uploads, with their limits and expiry. Use one only inside `lock`. */
export class Partials {
  readonly #uploads = new Map<string, PartialUpload>();
  readonly #mutex = new KeyedMutex();
  readonly #folder: string;

  private constructor(folder: string) {
    this.#folder = folder;
  }

  static async open(folder: string): Promise<Partials> {
    const partials = new Partials(folder);
    for (const key of await idsIn(folder)) {
      const upload = await PartialUpload.load(join(folder, key));
      if (upload) partials.#uploads.set(key, upload);
      else await partials.remove(key);
    }
    return partials;
  }

  lock<T>(key: string, task: (upload: PartialUpload | undefined) => Promise<T>): Promise<T> {
    return this.#mutex.run(key, () => task(this.#uploads.get(key)));
  }

  /** In one order, so that two requests never wait for each other. */
  lockAll<T>(keys: string[], task: () => Promise<T>): Promise<T> {
    return keys.toSorted().reduce((inner, key) => () => this.#mutex.run(key, inner), task)();
  }

  async create(key: string, header: Header, limits: Limits): Promise<PartialUpload> {
    const { maxOpenUploads, maxOpenBytes } = limits;
    const open = [...this.#uploads.values()].filter(
      (upload) => upload.header.owner === header.owner && !upload.marks.size,
    );
    const bytes = open.reduce((sum, upload) => sum + upload.header.size, header.size);
    if (open.length >= maxOpenUploads || bytes > maxOpenBytes) {
      throw new ReceiverError(
        'too-many-uploads',
        `Unfinished uploads are limited to ${maxOpenUploads}, of ${maxOpenBytes.toLocaleString('en')} bytes in all. Finish or cancel some.`,
      );
    }
    // Counted before anything is awaited, so that parallel requests can't pass the limit.
    const upload = PartialUpload.reserve(join(this.#folder, key), header);
    this.#uploads.set(key, upload);
    await upload.create().catch(async (error) => {
      await this.remove(key);
      throw error;
    });
    return upload;
  }

  async remove(key: string): Promise<void> {
    this.#uploads.delete(key);
    await rm(join(this.#folder, key), { recursive: true, force: true });
  }

  async sweep(expiry: number): Promise<void> {
    for (const key of [...this.#uploads.keys()]) {
      await this.lock(key, async (upload) => {
        if (upload && Date.now() - upload.touched > expiry) await this.remove(key);
      });
    }
  }
}

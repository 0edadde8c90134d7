import { UploadError } from '../../errors.js';
import { isOffline } from '../../sending/outage.js';
import { RechunkNeeded } from '../chunk-pace.js';
import { serverCode } from '../description.js';

/** Leaves room for the form around a chunk, under nginx's default limit of 1 MiB. */
export const PROXY_SAFE = 960 * 1024;
const SMALLEST = 32 * 1024;
/** A 413 with one of these codes would come however small the chunks were. */
const ABOUT_THE_FILE: unknown[] = ['file-too-large', 'refused', 'field-too-large'];

/** What each endpoint's 413 has taught us, so that the next file needn't learn it again. */
const learned = new Map<string, number>();

/** Finds the largest request that gets through to the server. */
export class ChunkCeiling {
  #guess = Infinity;
  #failures = 0;
  #passed = 0;
  readonly #endpoint: string;

  constructor(endpoint: string) {
    this.#endpoint = endpoint;
  }

  get bytes(): number {
    return Math.min(this.#guess, learned.get(this.#endpoint) ?? Infinity);
  }

  async watch<T>(size: number, request: Promise<T>): Promise<T> {
    try {
      const reply = await request;
      this.#passed = Math.max(this.#passed, size);
      return reply;
    } catch (error) {
      if (!(error instanceof UploadError)) throw error;
      if (error.status === 413 && size > SMALLEST && !ABOUT_THE_FILE.includes(serverCode(error))) {
        const next = size > PROXY_SAFE ? Math.max(PROXY_SAFE, size / 4) : size / 2;
        learned.set(this.#endpoint, Math.min(this.bytes, Math.floor(next)));
        throw new RechunkNeeded();
      }
      // A 413 without CORS headers, or with a reset, looks like any network error.
      const suspect = error.code === 'network' && !isOffline();
      if (!suspect || size <= Math.max(PROXY_SAFE, this.#passed)) throw error;
      this.#failures++;
      if (this.#failures > 2) {
        this.#guess = Math.max(PROXY_SAFE, this.#passed);
        throw new RechunkNeeded();
      }
      throw error;
    }
  }
}

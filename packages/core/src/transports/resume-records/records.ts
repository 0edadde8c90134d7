import { throwIfAborted } from '@upload-zone/common';
import type { ResolvedOptions, Transfer, Transport, UnfinishedUpload } from '../../contract.js';
import type { UploadFile } from '../../file.js';
import { absoluteUrl, partOf } from '../../http/url.js';
import { query } from './database.js';

const VERSION = 1;
const LIFETIME_MS = 7 * 24 * 3600 * 1000;

/** A stored format, described in docs/reference/resumable.md. Later versions must still read it. */
interface ResumeRecord<State> {
  version: number;
  key: string;
  protocol: string;
  endpoint: string;
  name: string;
  path: string;
  size: number;
  lastModified: number;
  updated: number;
  state: State;
}

type Described = Pick<UploadFile, 'name' | 'path' | 'size'> & {
  source: Pick<File, 'size' | 'lastModified'>;
};

/** Keys of files being sent now. A lookalike of one of those must not adopt its upload. */
const inUse = new Set<string>();

/** With `sign` and no endpoint, the page stands for where its files go. */
function placeOf({ endpoint, sign }: ResolvedOptions): string | undefined {
  if (endpoint) return absoluteUrl(endpoint).href;
  return sign && partOf('', 'href').split('#')[0];
}

/** What a transport must remember to continue one file after a reload. */
export class ResumeSlot<State> {
  state?: State;
  #record?: Omit<ResumeRecord<State>, 'state' | 'updated'>;
  #loaded = false;
  /** The database has had its record. If it no longer does, the user has signed out. */
  #written = false;
  readonly #protocol: string;
  readonly #file: Described;

  constructor(protocol: string, file: Described) {
    this.#protocol = protocol;
    this.#file = file;
  }

  /** Runs `work` with `state` loaded, if an earlier visit left one. */
  async use<T>(transfer: Transfer, work: () => Promise<T>): Promise<T> {
    const { name, path, size, source } = this.#file;
    const protocol = this.#protocol;
    const endpoint = placeOf(transfer.options) ?? transfer.endpoint();
    const { lastModified } = source;
    const key = JSON.stringify([protocol, endpoint, path, size, lastModified]);
    if (!this.#loaded && transfer.options.resume && !inUse.has(key)) {
      this.#record = {
        version: VERSION,
        key,
        protocol,
        endpoint,
        name,
        path,
        size: source.size,
        lastModified,
      };
    }
    const claimed = !!this.#record;
    if (claimed) inUse.add(key);
    try {
      if (this.#record && !this.#loaded) {
        const found = await query<ResumeRecord<State>>((table) => table.get(key));
        this.#written = found?.version === VERSION;
        if (this.#written) this.state ??= found!.state;
      }
      this.#loaded = true;
      throwIfAborted(transfer.signal);
      return await work();
    } finally {
      if (claimed) inUse.delete(key);
    }
  }

  async save(state: State): Promise<State> {
    this.state = state;
    const record = this.#record;
    if (!record) return state;
    await query(async (table) => {
      if (this.#written && !(await table.getKey(record.key))) return;
      // It may have been forgotten during that wait.
      if (!this.#record) return;
      await table.put({ ...record, state, updated: Date.now() }, record.key);
      this.#written = true;
    });
    return state;
  }

  forget(): void {
    if (this.#record) void remove(this.#record.key);
    this.#record = undefined;
  }
}

async function remove(key: string): Promise<void> {
  await query((table) => table.delete(key));
}

export async function forgetAll(): Promise<void> {
  await query((table) => table.clear());
}

export function unfinishedOf(protocol: string): Transport['unfinished'] {
  return async (options: ResolvedOptions): Promise<UnfinishedUpload[]> => {
    const href = options.resume && placeOf(options);
    if (!href) return [];
    const records = (await query<ResumeRecord<unknown>[]>((table) => table.getAll())) ?? [];
    return records.flatMap((record) => {
      // A record from a later release is left for that release.
      if (record?.version !== VERSION) return [];
      const { key, name, path, size, lastModified, updated } = record;
      const forget = (): Promise<void> => remove(key);
      if (Date.now() - updated > LIFETIME_MS) void forget();
      else if (record.protocol === protocol && record.endpoint === href) {
        return [{ name, path, size, lastModified, forget }];
      }
      return [];
    });
  };
}

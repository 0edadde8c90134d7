// A stored format, described in docs/restore.md. Later versions must still read it.

import type { ExistingFile } from 'upload-zone/core';
import { warnOnce } from '../../../common/src/warn.js';
import type { CropChoice } from '../crop/choices.js';

export const VERSION = 1;
export const LIFETIME_MS = 7 * 24 * 3600 * 1000;

export interface QueueRecord {
  version: number;
  id: string;
  /** Which zone it is for. */
  place: string;
  /** The lease of the page that has it. */
  owner: string;
  updated: number;
  /** Its files had been told to go. */
  busy: boolean;
  order: string[];
  /** Rows were lost for lack of room, and the user hasn't yet dismissed the notice of that. */
  incomplete?: boolean;
}

export interface RowRecord {
  id: string;
  added: number;
  path: string;
  size: number;
  lastModified: number;
  meta: Record<string, unknown>;
  /** Set if the server has it. */
  stored?: ExistingFile;
  /** It is from the page's `existing`, which alone says whether it is still there. */
  given?: boolean;
  /** The user has taken such a row out. */
  removed?: boolean;
  /** It goes on only when told to. */
  held?: boolean;
  /** Of the file, or of the folder at the start of its path. */
  handle?: FileSystemHandle;
  crop?: CropChoice;
}

/** `queues` are keyed by id, `rows` by `[queue, row]` and `copies` by `[queue, row, size]`. */
export const TABLES = ['queues', 'rows', 'copies'] as const;
type Table = (typeof TABLES)[number];
export type Tables = Record<Table, IDBObjectStore>;

let database: Promise<IDBDatabase> | undefined;

export function warnOfStorage(error: unknown): void {
  warnOnce(
    `restore can't use this browser's storage (${error}), so a reload loses the queue.`,
    'restore',
  );
}

export function result<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** It is never closed: in Firefox, a file that was read from it would die with it. */
async function open(): Promise<IDBDatabase> {
  const request = indexedDB.open('upload-zone-restore');
  request.onupgradeneeded = () => TABLES.forEach((name) => request.result.createObjectStore(name));
  const opened = await result(request);
  // The user has cleared the site's data.
  opened.onclose = () => {
    database = undefined;
  };
  return opened;
}

/** Resolves once it is committed. `work` may await only its own requests. */
export async function transact<Names extends Table, T>(
  names: readonly Names[],
  mode: IDBTransactionMode,
  work: (tables: Record<Names, IDBObjectStore>) => T | Promise<T>,
): Promise<T> {
  database ??= open();
  const transaction = (await database).transaction(names, mode);
  const tables = Object.fromEntries(names.map((name) => [name, transaction.objectStore(name)]));
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const [outcome] = await Promise.all([
    (async () => work(tables as Record<Names, IDBObjectStore>))(),
    committed,
  ]);
  return outcome;
}

/** The keys that begin so. An array sorts after any text or number. */
export const under = (...start: string[]): IDBKeyRange => IDBKeyRange.bound(start, [...start, []]);

export function deleteQueue({ queues, rows, copies }: Tables, id: string): void {
  queues.delete(id);
  rows.delete(under(id));
  copies.delete(under(id));
}

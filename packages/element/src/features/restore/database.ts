// A stored format, described in docs/guides/restore.md. Later versions must still read it.

import { warnOnce } from '@upload-zone/common';
import { openDB, type DBSchema, type IDBPDatabase, type IDBPObjectStore } from 'idb';
import type { ExistingFile } from 'upload-zone/core';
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
  /** Of the rows' ids. A file from `existing` has `=` and its value, and may have no row here. */
  order: string[];
  /** The order is the user's, and so outweighs that of `existing`. Absent means true. */
  reordered?: boolean;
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
  /** It hadn't been started, even if others had. */
  waiting?: boolean;
  /** Of the file, or of the folder at the start of its path. */
  handle?: FileSystemHandle;
  crop?: CropChoice;
}

/** WebKit's private windows store no File. */
export type Copy = File | (Pick<File, 'name' | 'type' | 'lastModified'> & { buffer: ArrayBuffer });

interface Schema extends DBSchema {
  queues: { key: string; value: QueueRecord };
  rows: { key: [queue: string, row: string]; value: RowRecord };
  copies: { key: [queue: string, row: string, size: number]; value: Copy };
}

export const TABLES = ['queues', 'rows', 'copies'] as const;
type Table = (typeof TABLES)[number];
export type Tables = { [Name in Table]: IDBPObjectStore<Schema, Table[], Name, 'readwrite'> };

let database: Promise<IDBPDatabase<Schema>> | undefined;

export function warnOfStorage(error: unknown): void {
  warnOnce(
    `restore can't use this browser's storage (${error}), so a reload loses the queue.`,
    'restore',
  );
}

/** It is never closed: in Firefox, a file that was read from it would die with it. */
async function open(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>('upload-zone-restore', undefined, {
    upgrade: (created) => TABLES.forEach((name) => created.createObjectStore(name)),
    // The user has cleared the site's data.
    terminated() {
      database = undefined;
    },
  });
}

/** Resolves once it is committed. `work` must await its own requests, and nothing else. */
export async function transact<Names extends Table, T>(
  names: readonly Names[],
  mode: IDBTransactionMode,
  work: (tables: Pick<Tables, Names>) => Promise<T>,
): Promise<T> {
  database ??= open();
  const transaction = (await database).transaction(names, mode);
  const tables = Object.fromEntries(names.map((name) => [name, transaction.objectStore(name)]));
  const [outcome] = await Promise.all([work(tables as unknown as Tables), transaction.done]);
  return outcome;
}

/** The keys that begin so. An array sorts after any text or number. */
export const under = (...start: string[]): IDBKeyRange => IDBKeyRange.bound(start, [...start, []]);

export function deleteQueue({ queues, rows, copies }: Tables, id: string): Promise<unknown> {
  return Promise.all([queues.delete(id), rows.delete(under(id)), copies.delete(under(id))]);
}

// A small IndexedDB table that never fails: where storage is missing, full, blocked or stuck,
// it finds nothing and keeps nothing.

import { openDB, type IDBPDatabase, type IDBPObjectStore } from 'idb';

const TABLE = 'resume';
const TIMEOUT_MS = 2000;

type Table = IDBPObjectStore<unknown, [typeof TABLE], typeof TABLE, 'readwrite'>;
type Operation = (table: Table) => Promise<unknown>;

let database: Promise<IDBPDatabase | undefined> | undefined;
let batch: { operations: Operation[]; results: Promise<unknown[] | undefined> } | undefined;

/** Resolves with nothing if the work fails or stalls. */
function orNothing<T>(work: () => Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, TIMEOUT_MS);
    work()
      .then(resolve, () => resolve(undefined))
      .finally(() => clearTimeout(timer));
  });
}

async function open(): Promise<IDBPDatabase> {
  const close = (): void => {
    opened.close();
    database = undefined;
  };
  const opened: IDBPDatabase = await openDB('upload-zone', undefined, {
    upgrade: (created) => void created.createObjectStore(TABLE),
    blocking: close,
    terminated: close,
  });
  // Also after a late answer: later files then do get their records.
  database = Promise.resolve(opened);
  return opened;
}

async function commit(operations: Operation[]): Promise<unknown[] | undefined> {
  database ??= orNothing(open);
  const opened = await database;
  batch = undefined;
  if (!opened) return;
  return orNothing(async () => {
    const { store, done } = opened.transaction(TABLE, 'readwrite', { durability: 'relaxed' });
    return Promise.all([...operations.map((operation) => operation(store)), done]);
  });
}

/** Operations asked for together share a transaction, which matters with thousands of files. */
export async function query<T>(operation: Operation): Promise<T | undefined> {
  if (!batch) {
    const operations: Operation[] = [];
    batch = { operations, results: commit(operations) };
  }
  const index = batch.operations.push(operation) - 1;
  return (await batch.results)?.[index] as T | undefined;
}

// A small IndexedDB table that never fails: where storage is missing, full, blocked or stuck,
// it finds nothing and keeps nothing.

const NAME = 'upload-zone';
const TABLE = 'resume';
const PATIENCE_MS = 2000;

type Operation = (table: IDBObjectStore) => IDBRequest;

let database: Promise<IDBDatabase> | undefined;
let batch: { operations: Operation[]; results: Promise<unknown[]> } | undefined;

function impatient<T>(
  start: (resolve: (value: T) => void, reject: () => void) => void,
): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<T>((resolve, reject) => {
    timer = setTimeout(reject, PATIENCE_MS);
    start(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

function open(): Promise<IDBDatabase> {
  return impatient((resolve, reject) => {
    const request = indexedDB.open(NAME);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onerror = reject;
    request.onsuccess = () => {
      const opened = request.result;
      // Also after a late answer: later files then do get their records.
      database = Promise.resolve(opened);
      const forget = (): void => {
        opened.close();
        database = undefined;
      };
      opened.onclose = forget;
      opened.onversionchange = forget;
      resolve(opened);
    };
  });
}

async function commit(operations: Operation[]): Promise<unknown[]> {
  database ??= open();
  const opened = await database.catch(() => undefined);
  batch = undefined;
  if (!opened) return [];
  return impatient<unknown[]>((resolve, reject) => {
    const transaction = opened.transaction(TABLE, 'readwrite', { durability: 'relaxed' });
    const requests = operations.map((operation) => operation(transaction.objectStore(TABLE)));
    transaction.oncomplete = () => resolve(requests.map((request) => request.result));
    transaction.onabort = reject;
  }).catch(() => []);
}

/** Operations asked for together share a transaction, which matters with thousands of files. */
export async function query<T>(operation: Operation): Promise<T | undefined> {
  if (!batch) {
    const operations: Operation[] = [];
    batch = { operations, results: commit(operations) };
  }
  const index = batch.operations.push(operation) - 1;
  return (await batch.results)[index] as T | undefined;
}

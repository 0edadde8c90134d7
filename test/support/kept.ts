import { expect } from '@playwright/test';

/** Runs in the page: how much `restore` has in its database. */
export async function countKept() {
  const ask = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  if (!(await indexedDB.databases()).some(({ name }) => name === 'upload-zone-restore')) return {};
  const database = await ask(indexedDB.open('upload-zone-restore'));
  const transaction = database.transaction(['rows', 'copies']);
  const [rows, copies] = await Promise.all([
    ask(transaction.objectStore('rows').getAll()),
    ask(transaction.objectStore('copies').count()),
  ]);
  database.close();
  window.keptRows = rows;
  const handles = rows.filter(({ handle }) => handle).length;
  return handles ? { rows: rows.length, copies, handles } : { rows: rows.length, copies };
}

export const kept = (page) => page.evaluate(countKept);

export const untilKept = (page, counts) =>
  expect.poll(() => kept(page), { intervals: [20] }).toEqual(counts);

/** Runs in the page: keeps the database busy until the page goes, so that nothing more is written. */
export function stallKeeping() {
  const request = indexedDB.open('upload-zone-restore');
  request.onsuccess = () => {
    const rows = request.result.transaction('rows', 'readwrite').objectStore('rows');
    const again = () => (rows.count().onsuccess = () => ((window.stalled = true), again()));
    again();
  };
}

/** Runs in the page: leaves room for this many characters. */
export function fillLocalStorage(room) {
  let length = 0;
  for (let step = 2 ** 23; step >= 1; step /= 2) {
    try {
      localStorage.setItem('app', 'x'.repeat(length + step));
      length += step;
    } catch {
      // Too much; the next step is half.
    }
  }
  localStorage.setItem('app', 'x'.repeat(length - room));
}

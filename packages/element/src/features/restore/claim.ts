import {
  deleteQueue,
  LIFETIME_MS,
  TABLES,
  transact,
  under,
  VERSION,
  type QueueRecord,
  type RowRecord,
  type Tables,
} from './database.js';
import { applyChanges, dropChanges } from './last-changes.js';
import { hasEnded, Lease } from './lease.js';

export interface Claimed {
  queue: QueueRecord;
  rows: RowRecord[];
  lease: Lease;
}

/** Brings the database up to date, and resolves with the queues that can be taken. */
export async function sweep(): Promise<QueueRecord[]> {
  const { applied, queues } = await transact(TABLES, 'readwrite', async (tables) => ({
    applied: await applyChanges(tables),
    queues: await prune(tables),
  }));
  dropChanges(applied);
  return queues;
}

/** Deletes what has expired, and copies that a crash left without a queue. Resolves with the other queues. */
async function prune(tables: Tables): Promise<QueueRecord[]> {
  const all = await tables.queues.getAll();
  const ids = new Set(all.map(({ id }) => id));
  for (const [id] of await tables.copies.getAllKeys())
    if (!ids.has(id)) await tables.copies.delete(under(id));
  // A later release's are left for that release.
  const ours = all.filter(({ version }) => version === VERSION);
  const expired = ours.filter(({ updated }) => Date.now() - updated > LIFETIME_MS);
  for (const { id, owner } of expired) {
    await deleteQueue(tables, id);
    void hasEnded(owner);
  }
  return ours.filter((queue) => !expired.includes(queue));
}

/** Takes the latest of these queues whose page has gone, unless another page is quicker. */
export async function claim(queues: QueueRecord[]): Promise<Claimed | undefined> {
  const latestFirst = [...queues].sort((a, b) => b.updated - a.updated);
  const ended = latestFirst.map(({ owner }) => hasEnded(owner));
  for (const [index, { id, owner }] of latestFirst.entries()) {
    if (!(await ended[index])) continue;
    const lease = new Lease();
    await lease.take();
    const claimed = await transact(['queues', 'rows'], 'readwrite', async ({ queues, rows }) => {
      const found = await queues.get(id);
      if (found?.owner !== owner) return;
      const queue = { ...found, owner: lease.owner };
      await queues.put(queue, id);
      return { queue, lease, rows: await rows.getAll(under(id)) };
    });
    if (claimed) return claimed;
    void lease.release();
  }
}

export function deleteEverything(): Promise<void> {
  dropChanges();
  return transact(TABLES, 'readwrite', async (tables) => {
    for (const { owner } of await tables.queues.getAll()) void hasEnded(owner);
    await Promise.all(Object.values(tables).map((table) => table.clear()));
  });
}

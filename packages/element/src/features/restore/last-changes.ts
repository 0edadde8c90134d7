// What a page had yet to write when it went. IndexedDB drops that, but localStorage takes it at once.
// It may be blocked or full, and the database's queue must work all the same.
// A stored format, described in docs/guides/restore.md.

import { attempt } from '@upload-zone/common';
import { under, VERSION, type QueueRecord, type RowRecord, type Tables } from './database.js';

const PREFIX = 'upload-zone-restore:';

export interface LastChanges {
  queue: QueueRecord;
  /** The database had the queue. If it no longer does, the queue was deleted on purpose. */
  existed: boolean;
  /** Not all had room, and the queue's `order` has only these rows. */
  partial?: boolean;
  /** By id, and without handles. A row without a record has gone. */
  rows: [id: string, record?: RowRecord | null][];
}

function leftQueues(): string[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
}

function store(changes: LastChanges): boolean | undefined {
  const rows = changes.rows.map(([id, row]) => [id, row && { ...row, handle: undefined }]);
  return attempt(() => {
    localStorage.setItem(PREFIX + changes.queue.id, JSON.stringify({ ...changes, rows }));
    return true;
  });
}

/**
 * Where not all fits, it leaves what matters most. `written` has the rows of which the database has
 * some record: if any other is left out, the queue is marked for the next visit to tell of that.
 */
export function leaveChanges(changes: LastChanges, written: ReadonlySet<string>): void {
  if (store(changes)) return;
  // Losing a removal sends an unwanted file, and losing what the server may have stores it twice.
  function rankOf([id, row]: LastChanges['rows'][number]): number {
    if (!row || row.removed) return 0;
    if (written.has(id)) return 3;
    return row.stored || row.held ? 1 : 2;
  }
  const rows = [...changes.rows].sort((a, b) => rankOf(a) - rankOf(b));
  let { incomplete } = changes.queue;
  for (;;) {
    const dropped = rows.splice(Math.floor(rows.length * 0.8));
    incomplete ||= dropped.some(([id, row]) => row && !written.has(id));
    const ids = new Set(rows.map(([id]) => id));
    const order = changes.queue.order.filter((id) => ids.has(id));
    const queue = { ...changes.queue, order, incomplete };
    if (store({ ...changes, queue, rows, partial: true }) || !rows.length) return;
  }
}

/** By default, those of every queue. */
export function dropChanges(queues = leftQueues()): void {
  for (const id of queues) attempt(() => localStorage.removeItem(PREFIX + id));
}

/** Writes what pages have left. Resolves with the queues to drop it for, once that is committed. */
export async function applyChanges(tables: Tables): Promise<string[]> {
  const applied: string[] = [];
  for (const id of leftQueues()) {
    const left = attempt((): LastChanges | null => JSON.parse(localStorage.getItem(PREFIX + id)!));
    if (left?.queue?.version !== VERSION) continue;
    applied.push(id);
    const found = await tables.queues.get(id);
    if (found && left.partial)
      left.queue.order = [...new Set([...found.order, ...left.queue.order])];
    // Another page may have taken the queue since, and then it knows better.
    if (found ? found.owner === left.queue.owner : !left.existed) await apply(tables, left);
  }
  return applied;
}

async function apply(
  { queues, rows, copies }: Tables,
  { queue, rows: changes }: LastChanges,
): Promise<void> {
  const before = await rows.getAll(under(queue.id));
  const handles = new Map(before.map(({ id, handle }) => [id, handle]));
  await Promise.all(
    changes.flatMap(([id, record]) => {
      const waiting = record && !record.stored;
      const row = waiting ? { ...record, handle: handles.get(id) } : record;
      return [
        row ? rows.put(row, [queue.id, id]) : rows.delete([queue.id, id]),
        !waiting && copies.delete(under(queue.id, id)),
      ];
    }),
  );
  const wanted = queue.incomplete || queue.reordered || (await rows.getKey(under(queue.id)));
  await (wanted ? queues.put(queue, queue.id) : queues.delete(queue.id));
}

import { randomId } from '@upload-zone/common';
import type { Claimed } from './claim.js';
import {
  deleteQueue,
  TABLES,
  transact,
  under,
  VERSION,
  warnOfStorage,
  type QueueRecord,
  type RowRecord,
} from './database.js';
import { dropChanges, leaveChanges } from './last-changes.js';
import { Lease } from './lease.js';

export interface JournalSource {
  /** The rest of the queue's record, as it is now. */
  describe(): Pick<QueueRecord, 'place' | 'busy' | 'order' | 'reordered' | 'incomplete'>;
  /** Rows to keep only if the page goes now. */
  unchecked(): RowRecord[];
  /** The queue has been deleted from elsewhere, as at a sign-out in another tab. */
  onLost(): void;
}

/** Writes one page's queue. A change starts a write at once, and those during it share the next. */
export class Journal {
  id = randomId();
  /** Settles when all changes so far are written. */
  written: Promise<void>;
  readonly #source: JournalSource;
  #changes = new Map<string, RowRecord | undefined>();
  /** Those of the write that is under way. */
  #writing?: Map<string, RowRecord | undefined>;
  /** The rows that the database has. */
  #kept = new Set<string>();
  #due = false;
  #opened = false;
  /** The page has been hidden with changes unwritten. */
  #left = false;
  #lease = new Lease();
  /** Its zone is in the page. If not, another may take the queue. */
  #open = false;
  /** The database should have it. */
  #exists = false;

  /** Nothing is written until `opening` has settled, which may `adopt` a queue. */
  constructor(source: JournalSource, opening: Promise<void>) {
    this.#source = source;
    this.written = opening.then(() => {
      this.#opened = true;
    });
  }

  adopt({ queue, lease, rows }: Claimed): void {
    this.id = queue.id;
    this.#lease = lease;
    this.#exists = true;
    this.#kept = new Set(rows.map(({ id }) => id));
  }

  /** Without a record, it deletes the row. */
  set(id: string, record?: RowRecord): void {
    this.#changes.set(id, record);
    this.touch();
  }

  touch(): void {
    if (this.#due) return;
    this.#due = true;
    addEventListener('pagehide', this.#leave);
    this.written = this.written
      .then(() => this.#write())
      .catch(warnOfStorage)
      .then(() => this.#afterWrite());
  }

  /** Deletes the queue at once, since the page may be about to go. Later changes begin another. */
  discard(): void {
    const { id } = this;
    // A page that goes takes its unfinished transactions along. The next one then does the deleting.
    const rows = [...this.#kept, ...(this.#writing?.keys() ?? [])].map((row): [string] => [row]);
    const queue = {
      ...this.#record(this.#lease.owner),
      order: [],
      reordered: false,
      incomplete: false,
    };
    leaveChanges({ queue, existed: true, rows }, this.#kept);
    this.#changes.clear();
    this.#kept = new Set();
    this.#writing = undefined;
    this.id = randomId();
    this.#exists = false;
    transact(TABLES, 'readwrite', (tables) => {
      const deleting = deleteQueue(tables, id);
      tables.queues.transaction.commit();
      return deleting;
    }).then(() => {
      dropChanges([id]);
      this.touch();
    }, warnOfStorage);
  }

  /** Holds the queue against other pages and zones. */
  open(): void {
    this.#open = true;
    this.touch();
  }

  /** Leaves the queue for another page or zone to take. Until one does, changes are still written. */
  close(): void {
    this.#open = false;
    this.touch();
  }

  readonly #leave = (): void => {
    const unchecked = this.#source.unchecked().map((row) => [row.id, row] as const);
    const rows = [...new Map([...(this.#writing ?? []), ...this.#changes, ...unchecked])];
    const wanted = this.#exists || this.#source.describe().reordered;
    const unwritten = rows.length || (wanted && (this.#due || this.#writing));
    this.#left = !!unwritten;
    if (!unwritten) return dropChanges([this.id]);
    // A new queue would hide an earlier one that is still being looked for. Only a file is worth that.
    if (!this.#opened && rows.every(([, row]) => !row || row.given)) return;
    const queue = this.#record(this.#lease.owner);
    queue.order = queue.order.concat(unchecked.map(([id]) => id));
    leaveChanges({ queue, existed: this.#exists, rows }, this.#kept);
  };

  #afterWrite(): void {
    this.#writing = undefined;
    // The page has lived on, as in the back-forward cache, so what it left is out of date.
    if (this.#left) this.#leave();
    // The listener would keep a zone that has left the page in memory.
    if (!this.#open && !this.#due) removeEventListener('pagehide', this.#leave);
  }

  #record(owner: string): QueueRecord {
    return {
      version: VERSION,
      id: this.id,
      owner,
      updated: Date.now(),
      ...this.#source.describe(),
    };
  }

  async #write(): Promise<void> {
    this.#due = false;
    const { id } = this;
    const changes = this.#changes;
    this.#writing = changes;
    this.#changes = new Map();
    const wanted = [...changes.values()].some(Boolean) || this.#source.describe().reordered;
    if (this.#exists || wanted) {
      if (this.#open) await this.#lease.take();
      await this.#commit(id, this.#lease.owner, changes);
    }
    if (!this.#exists || !this.#open) void this.#lease.release();
  }

  async #commit(
    id: string,
    owner: string,
    changes: Map<string, RowRecord | undefined>,
  ): Promise<void> {
    // Without `copies`, which a long copy would hold up.
    const outcome = await transact(['queues', 'rows'], 'readwrite', async ({ queues, rows }) => {
      const found = await queues.get(id);
      if (id !== this.id) return 'discarded';
      if (this.#exists && found?.owner !== owner) return 'lost';
      await Promise.all(
        Array.from(changes, ([row, record]) =>
          record ? rows.put(record, [id, row]) : rows.delete([id, row]),
        ),
      );
      const queue = { ...this.#record(owner), id };
      const empty = !(await rows.getKey(under(id))) && !queue.reordered;
      await (empty ? queues.delete(id) : queues.put(queue, id));
      return empty ? 'empty' : 'kept';
    });
    if (id === this.id) this.#exists = outcome === 'kept';
    if (outcome === 'lost') {
      this.id = randomId();
      this.#changes.clear();
      return this.#source.onLost();
    }
    for (const [row, record] of changes) {
      if (record) this.#kept.add(row);
      else this.#kept.delete(row);
    }
    const ended = [...changes].filter(([, record]) => !record || record.stored);
    if (!ended.length) return;
    transact(['copies'], 'readwrite', ({ copies }) =>
      Promise.all(ended.map(([row]) => copies.delete(under(id, row)))),
    ).catch(warnOfStorage);
  }
}

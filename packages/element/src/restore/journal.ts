import {
  deleteQueue,
  result,
  TABLES,
  transact,
  under,
  VERSION,
  warnOfStorage,
  type QueueRecord,
  type RowRecord,
} from './database.js';
import { Lease, randomId } from './lease.js';

export interface JournalSource {
  /** The rest of the queue's record, as it is now. */
  describe(): Pick<QueueRecord, 'place' | 'busy' | 'order'>;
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
  #due = false;
  #lease?: Lease;
  /** The database should have it. */
  #exists = false;

  /** Nothing is written until `opening` has settled, which may `adopt` a queue. */
  constructor(source: JournalSource, opening: Promise<void>) {
    this.#source = source;
    this.written = opening;
  }

  adopt(id: string, lease: Lease): void {
    [this.id, this.#lease, this.#exists] = [id, lease, true];
  }

  /** Without a record, it deletes the row. */
  set(id: string, record?: RowRecord): void {
    this.#changes.set(id, record);
    this.touch();
  }

  touch(): void {
    if (this.#due) return;
    this.#due = true;
    this.written = this.written.then(() => this.#write()).catch(warnOfStorage);
  }

  /** Deletes the queue at once, since the page may be about to go. Later changes begin another. */
  discard(): void {
    const { id } = this;
    this.#changes.clear();
    [this.id, this.#exists] = [randomId(), false];
    transact(TABLES, 'readwrite', (tables) => {
      deleteQueue(tables, id);
      tables.queues.transaction.commit();
    }).then(() => this.touch(), warnOfStorage);
  }

  /** Leaves the queue for another page, or another zone, to take. */
  close(): void {
    this.written.then(() => this.#lease?.release()).catch(warnOfStorage);
  }

  async #write(): Promise<void> {
    this.#due = false;
    const { id } = this;
    const changes = this.#changes;
    this.#changes = new Map();
    if (this.#exists || [...changes.values()].some(Boolean)) {
      this.#lease ??= new Lease();
      await this.#lease.taken;
      await this.#commit(id, this.#lease.owner, changes);
    }
    if (this.#exists) return;
    void this.#lease?.release();
    this.#lease = undefined;
  }

  async #commit(
    id: string,
    owner: string,
    changes: Map<string, RowRecord | undefined>,
  ): Promise<void> {
    // Without `copies`, which a long copy would hold up.
    const outcome = await transact(['queues', 'rows'], 'readwrite', async ({ queues, rows }) => {
      const found = await result<QueueRecord | undefined>(queues.get(id));
      if (id !== this.id) return 'discarded';
      if (this.#exists && found?.owner !== owner) return 'lost';
      for (const [row, record] of changes) {
        if (record) rows.put(record, [id, row]);
        else rows.delete([id, row]);
      }
      const empty = !(await result(rows.getKey(under(id))));
      if (empty) queues.delete(id);
      else
        queues.put(
          { version: VERSION, id, owner, updated: Date.now(), ...this.#source.describe() },
          id,
        );
      return empty ? 'empty' : 'kept';
    });
    if (id === this.id) this.#exists = outcome === 'kept';
    if (outcome === 'lost') {
      this.id = randomId();
      this.#changes.clear();
      return this.#source.onLost();
    }
    const ended = [...changes].filter(([, record]) => !record || record.stored);
    if (!ended.length) return;
    transact(['copies'], 'readwrite', ({ copies }) => {
      for (const [row] of ended) copies.delete(under(id, row));
    }).catch(warnOfStorage);
  }
}

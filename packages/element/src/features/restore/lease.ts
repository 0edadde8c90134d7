// Whether the page that has a queue is still open. Web Locks would tell, but not on http://, and a
// frozen tab answers no message. A database can't be deleted while any page holds it open.

import { randomId } from '@upload-zone/common';
import { deleteDB, openDB, type IDBPDatabase } from 'idb';

/** The page before a reload may take a moment to let go. */
const TIMEOUT_MS = 1500;

const nameOf = (owner: string): string => `upload-zone-lease-${owner}`;

export class Lease {
  readonly owner = randomId();
  #held?: Promise<IDBPDatabase>;

  async take(): Promise<void> {
    this.#held ??= openDB(nameOf(this.owner));
    await this.#held;
  }

  async release(): Promise<void> {
    const held = this.#held;
    this.#held = undefined;
    (await held)?.close();
    if (held && !this.#held) await hasEnded(this.owner);
  }
}

/** Whether the page with this lease has gone. If so, the lease's database is deleted. */
export function hasEnded(owner: string): Promise<boolean> {
  return new Promise((resolve) => {
    deleteDB(nameOf(owner)).then(
      () => resolve(true),
      () => {},
    );
    setTimeout(resolve, TIMEOUT_MS, false);
  });
}

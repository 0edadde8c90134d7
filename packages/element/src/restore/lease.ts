// Whether the page that has a queue is still open. Web Locks would tell, but not on http://, and a
// frozen tab answers no message. A database can't be deleted while any page holds it open.

import { randomId } from '../../../common/src/random-id.js';
import { result } from './database.js';

/** The page before a reload may take a moment to let go. */
const PATIENCE_MS = 1500;

const nameOf = (owner: string): string => `upload-zone-lease-${owner}`;

export class Lease {
  readonly owner = randomId();
  readonly taken = result(indexedDB.open(nameOf(this.owner)));

  async release(): Promise<void> {
    (await this.taken).close();
    await hasEnded(this.owner);
  }
}

/** Also clears away what is left of it. */
export function hasEnded(owner: string): Promise<boolean> {
  return new Promise((resolve) => {
    indexedDB.deleteDatabase(nameOf(owner)).onsuccess = () => resolve(true);
    setTimeout(resolve, PATIENCE_MS, false);
  });
}

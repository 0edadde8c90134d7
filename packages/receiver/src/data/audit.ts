import type { OpenDirectory } from './shared-directory.js';
import type { Store } from './store.js';

const NAMED = 10;

function some(items: (string | number)[]): string {
  return (
    items.slice(0, NAMED).join(', ') +
    (items.length > NAMED ? `, and ${items.length - NAMED} more` : '')
  );
}

/** What is amiss in a directory at its start, in words. It changes nothing. */
export async function audit(
  { directory, recordIndex }: OpenDirectory,
  store: Store,
  undone: string[],
): Promise<string[]> {
  const unlisted: string[] = [];
  const lost: string[] = [];
  if (store.keys) {
    const keys = new Set(await store.keys());
    for (const { id, key, size } of recordIndex.all()) if (size && !keys.has(key)) lost.push(id);
    for (const key of keys) if (!recordIndex.usesOf({ key })) unlisted.push(key);
  }
  const damaged = [...recordIndex.damaged.keys()];
  const findings: [(string | number)[], string][] = [
    [
      damaged,
      `${directory.records} has damaged lines, whose files are hidden. They are kept: mend or delete them while the receiver is stopped. Lines`,
    ],
    [lost, 'The store lacks the bytes of some records. Restore those, or DELETE the files. Ids'],
    [
      unlisted,
      'The store has orphaned bytes, with no record. They are kept, since records.jsonl may be older than they are. Keys',
    ],
    [
      undone,
      'A crash orphaned the bytes of uploads that were never acknowledged. They are removed. Keys',
    ],
  ];
  return findings
    .filter(([items]) => items.length)
    .map(([items, words]) => `${words}: ${some(items)}.`);
}

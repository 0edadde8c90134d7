import type { UploadFile } from 'upload-zone/core';

/** What stands for a stored file in an order. Any other file has its id. */
export const keyOfValue = (value: string): string => `=${value}`;

/**
 * What has been done to a zone's stored files, by their values. It outlives the rows, so it holds
 * whatever the page later gives as `existing`.
 */
export class Edits {
  readonly removed = new Set<string>();
  /** Captions and the like, of files that have no row just now. A row has its own in `meta`. */
  readonly meta = new Map<string, UploadFile['meta']>();
  /** The rows' keys as last seen, with those of rows that have since gone kept in their places. */
  order: string[] = [];
  /** How often the rows have been reordered. Once they have, the order of `existing` no longer counts. */
  moves = 0;
  /** The browser has brought them back with the page, and the user has added nothing to them. */
  fromHistory = false;

  /** Takes in the order that the rows have now. */
  noteOrder(keys: string[]): void {
    const present = new Set(keys);
    const goneAfter = new Map<string | undefined, string[]>();
    let previous: string | undefined;
    for (const key of this.order) {
      if (present.has(key)) previous = key;
      else if (goneAfter.has(previous)) goneAfter.get(previous)!.push(key);
      else goneAfter.set(previous, [key]);
    }
    this.order = [undefined, ...keys].flatMap((key) => {
      const gone = goneAfter.get(key) ?? [];
      goneAfter.delete(key);
      return key === undefined ? gone : [key, ...gone];
    });
  }
}

/** Items by key, each key's in their order. A server may give many files one value. */
export function groupBy<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The items, with those that `order` lists swapped among their places so that they follow it. */
export function arranged<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  order: string[],
): Item[] {
  const groups = groupBy(items, keyOf);
  const sorted = order.flatMap((key) => groups.get(key)?.splice(0, 1) ?? []);
  const listed = new Set(sorted);
  let next = 0;
  return items.map((item) => (listed.has(item) ? sorted[next++]! : item));
}

import type { ExistingFile, UploadFile } from 'upload-zone/core';
import type { ZoneOptions } from '../zone-options.js';
import { arranged, Edits, groupBy, keyOfValue } from './edits.js';
import type { FormState } from './form-state.js';
import { formValue } from './form-value.js';

/** What an earlier visit left: its edits, and the files that it had uploaded. */
export interface EarlierVisit {
  files: ExistingFile[];
  removed: string[];
  meta: [value: string, meta: UploadFile['meta']][];
  order: string[];
  reordered: boolean;
}

const valueOf = ({ id }: ExistingFile): string => String(id);
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * The rows of a zone's stored files. They follow from what the page gave, as `existing` or `value`,
 * and the edits since. A row is never replaced: new details are put into it.
 */
export class StoredRows {
  edits = new Edits();
  /** What is changing the rows, if it isn't the user or a call on the uploader. */
  changing?: 'existing' | 'value' | 'reset' | 'earlier visit';
  readonly #zone: ZoneOptions;
  /** The rows that the page knows of, with their values. */
  #known = new Map<UploadFile, string>();
  /** A copy of `existing` as it was last applied. */
  #given: ExistingFile[] = [];
  /** There are edits from an earlier visit, which the page hears of once they apply. */
  #hasNews = false;
  #movedByUser = false;

  constructor(zone: ZoneOptions) {
    this.#zone = zone;
    const { uploader } = zone;
    uploader.on('move', () => {
      this.edits.moves++;
      this.edits.fromHistory = false;
      this.#movedByUser = true;
    });
    uploader.on('success', ({ file }) => this.edits.removed.delete(this.#valueOf(file)));
    uploader.on('remove', ({ file, reason }) => {
      if (file.status !== 'done') return;
      const value = this.#valueOf(file);
      if (Object.keys(file.meta).length) this.edits.meta.set(value, file.meta);
      // Clear finished only tidies the list.
      if (reason === 'cleared') return;
      if (this.changing && this.changing !== 'value') return;
      this.edits.removed.add(value);
      this.edits.fromHistory = false;
    });
  }

  /** The stored files' values, in queue order. With `warn`, the console is told of one that has none. */
  read(warn: boolean): Map<UploadFile, string> {
    const { uploader, toValue } = this.#zone;
    const stored = uploader.files.filter(({ status }) => status === 'done');
    return new Map(stored.map((file) => [file, formValue(file, toValue, warn)]));
  }

  readonly keyOf = (file: UploadFile): string =>
    file.status === 'done' ? keyOfValue(this.#valueOf(file)) : file.id;

  /** The keys of the rows in order, with those that may yet come back. */
  get order(): string[] {
    this.#noteOrder();
    return this.edits.order;
  }

  /** Fires `input` and `change` if the value differs from what the page last knew. */
  announce(rows: Map<UploadFile, string>): void {
    const changed = !isSame([...this.#known.values()], [...rows.values()]);
    this.#known = rows;
    if (changed) this.#fireChange();
  }

  /** Sets the stored files and their order. One that the page hasn't yet heard of stays. */
  assign(values: string[]): void {
    const given = new Map(this.#given.map((file) => [valueOf(file), file]));
    this.#change('value', () => {
      const { missing, unlisted } = this.#match(values, (value) => value);
      this.#remove(unlisted.filter((file) => this.#known.has(file)));
      for (const value of values) this.edits.removed.delete(value);
      this.#add(missing.map((id) => given.get(id) ?? { id, name: id }));
      if (this.#arrange(values.map(keyOfValue))) this.edits.moves++;
    });
  }

  /** Frameworks pass an equal array on each render, and that changes nothing. */
  followExisting(): void {
    const existing = this.#zone.existing ?? [];
    if (isSame(existing, this.#given)) return;
    const before = new Set(this.#given.map(valueOf));
    this.#given = JSON.parse(JSON.stringify(existing));
    this.#change('existing', () => this.#showExisting((value) => before.has(value)));
    if (!this.#hasNews || !existing.length) return;
    this.#hasNews = false;
    const listed = new Set(existing.map(valueOf));
    const shown = [...this.#known.values()].filter((value) => listed.has(value));
    if (!isSame(shown, [...listed])) this.#fireChange();
  }

  /** Drops the edits, and leaves only `existing`. */
  reset(): void {
    const { uploader } = this.#zone;
    this.#change('reset', () => {
      this.#remove(uploader.files.filter((file) => !file.existing));
      this.edits = new Edits();
      this.#showExisting(() => true);
      this.edits = new Edits();
      this.#hasNews = false;
      this.#movedByUser = false;
    });
  }

  /** Adds an earlier visit's edits to this one's, which come first. */
  merge({ files, removed, meta, order, reordered }: EarlierVisit): void {
    const { edits } = this;
    this.#change('earlier visit', () => {
      for (const value of removed) edits.removed.add(value);
      for (const [value, earlier] of meta)
        edits.meta.set(value, { ...earlier, ...edits.meta.get(value) });
      const rows = [...this.read(false)];
      const gone = new Set(removed);
      this.#remove(rows.flatMap(([file, value]) => (file.existing && gone.has(value) ? file : [])));
      for (const [file, value] of rows) if (!gone.has(value)) this.#restoreMeta(file, value);
      const wanted = files.filter((file) => !edits.removed.has(valueOf(file)));
      this.#add(this.#match(wanted, valueOf).missing);
      if (reordered) edits.moves++;
      // The user's order has no place for files that are new since, so they come last.
      const earlier = new Set(order);
      const newer = reordered ? this.order.filter((key) => !earlier.has(key)) : [];
      if (!this.#movedByUser) edits.order = [...order, ...newer];
      this.#applyOrder();
    });
    this.#hasNews = !this.#zone.existing?.length;
  }

  /** Puts files that have come back late in the places that they had. */
  placeLate(add: () => Promise<UploadFile[]>): Promise<UploadFile[]> {
    const { order, edits } = this;
    const { moves } = edits;
    return add().then((added) => {
      if (edits === this.edits && moves === edits.moves)
        this.#change('earlier visit', () => this.#arrange(this.#withKeysOfNow(order)));
      return added;
    });
  }

  /** After Back. The page may give its `existing` only later. */
  restoreState({ given, files, removed = [], reordered = true }: FormState): void {
    const earlier: ExistingFile[] = JSON.parse(given);
    const fieldsGiven = new Map(earlier.map((file) => [valueOf(file), file.fields]));
    const shown = new Set(files.map(valueOf));
    const { existing } = this.#zone;
    if (!existing) this.#given = earlier;
    this.edits.fromHistory = true;
    this.merge({
      // A file that the page no longer lists is gone.
      files: files.filter((file) => !existing || !fieldsGiven.has(valueOf(file))),
      removed: [...removed, ...fieldsGiven.keys()].filter((value) => !shown.has(value)),
      meta: files.map((file) => {
        const typed = Object.entries(file.fields ?? {}).filter(
          ([name, text]) => text !== (fieldsGiven.get(valueOf(file))?.[name] ?? ''),
        );
        return [valueOf(file), Object.fromEntries(typed)];
      }),
      order: [...shown].map(keyOfValue),
      reordered,
    });
  }

  /** `mayGo` says which other stored files go. */
  #showExisting(mayGo: (value: string) => boolean): void {
    const { uploader } = this.#zone;
    const wanted = this.#given.filter((file) => !this.edits.removed.has(valueOf(file)));
    const { matched, missing, unlisted } = this.#match(wanted, valueOf);
    const listed = new Set(this.#given.map(valueOf));
    // With two rows of one value, removing one must not take the other.
    const goes = (value: string): boolean =>
      mayGo(value) && !(listed.has(value) && this.edits.removed.has(value));
    this.#remove(unlisted.filter((file) => goes(this.#valueOf(file))));
    for (const [details, file] of matched)
      if (file.existing && !isSame(file.existing, details)) uploader.updateExisting(file, details);
    this.#add(missing);
    this.#applyOrder();
  }

  /** Pairs each item with a row that has its value. */
  #match<Item>(
    items: Item[],
    value: (item: Item) => string,
  ): { matched: [Item, UploadFile][]; missing: Item[]; unlisted: UploadFile[] } {
    const rows = this.read(false);
    const byValue = groupBy(rows.keys(), (file) => rows.get(file)!);
    const matched: [Item, UploadFile][] = [];
    const missing: Item[] = [];
    for (const item of items) {
      const file = byValue.get(value(item))?.shift();
      if (file) matched.push([item, file]);
      else missing.push(item);
    }
    return { matched, missing, unlisted: [...byValue.values()].flat() };
  }

  #add(files: ExistingFile[]): void {
    if (!files.length) return;
    for (const file of this.#zone.uploader.addExisting(files))
      this.#restoreMeta(file, this.#valueOf(file));
  }

  #restoreMeta(file: UploadFile, value: string): void {
    Object.assign(file.meta, { ...this.edits.meta.get(value), ...file.meta });
    this.edits.meta.delete(value);
  }

  #remove(files: UploadFile[]): void {
    for (const file of files)
      this.#zone.uploader.removeFor(this.changing === 'reset' ? 'reset' : 'script', file);
  }

  #noteOrder(): void {
    this.edits.order = this.#withKeysOfNow(this.edits.order);
    this.edits.noteOrder(this.#zone.uploader.files.map(this.keyOf));
  }

  /** A file's key changes once it is stored. */
  #withKeysOfNow(order: string[]): string[] {
    const byId = new Map(this.#zone.uploader.files.map((file) => [file.id, file]));
    return order.map((key) => (byId.has(key) ? this.keyOf(byId.get(key)!) : key));
  }

  #applyOrder(): void {
    this.#arrange(this.edits.order);
    if (!this.edits.moves) this.#arrange(this.#given.map((file) => keyOfValue(valueOf(file))));
  }

  /** Tells whether any row has moved. */
  #arrange(order: string[]): boolean {
    const { uploader } = this.#zone;
    const files = arranged(uploader.files, this.keyOf, order);
    const moved = files.some((file, index) => file !== uploader.files[index]);
    if (moved) uploader.setOrder(files);
    return moved;
  }

  /** Makes many changes as one. */
  #change(cause: StoredRows['changing'], change: () => void): void {
    const { uploader } = this.#zone;
    const { files } = uploader;
    const outer = this.changing;
    const unheardOf = [...this.read(false).keys()].filter((file) => !this.#known.has(file));
    this.#noteOrder();
    this.changing = cause;
    try {
      change();
    } finally {
      this.changing = outer;
    }
    if (cause === 'existing' || cause === 'value') {
      // The page knows what it has assigned, but not of an upload that has only just ended.
      this.#known = this.read(false);
      for (const file of unheardOf) this.#known.delete(file);
    }
    // A controlled zone is assigned its value on each render, which must not cause another.
    if (cause !== 'value' || uploader.files !== files) uploader.notify();
    if (!outer) this.announce(this.read(false));
  }

  #valueOf(file: UploadFile): string {
    return formValue(file, this.#zone.toValue, false);
  }

  #fireChange(): void {
    this.#zone.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.#zone.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

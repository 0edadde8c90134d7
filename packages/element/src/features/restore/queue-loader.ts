import { fingerprintOf, identityOf } from '@upload-zone/common';
import { UploadError, type UploadFile } from 'upload-zone/core';
import { groupBy, keyOfValue } from '../../form/edits.js';
import type { Zone } from '../../zone.js';
import { noteChoice } from '../crop/choices.js';
import type { Claimed } from './claim.js';
import { readCopies } from './copies.js';
import { LIFETIME_MS, type QueueRecord, type RowRecord } from './database.js';
import { mayRead, openUnchanged } from './handles.js';
import type { Journal } from './journal.js';
import type { QueueSaver } from './queue-saver.js';

/** Turns an earlier visit's records into files in the queue. */
export class QueueLoader {
  /** Rows whose bytes aren't to hand. With a handle they await a click, and without, a new pick. */
  readonly missing = new Set<RowRecord>();
  /** The earlier visit had rows of which no record is left. */
  incomplete?: boolean;
  /** Rows whose files are being added. */
  readonly #coming = new Map<Blob, RowRecord>();
  readonly #stored = new Map<string, UploadFile>();
  #queue?: QueueRecord;
  readonly #zone: Zone;
  readonly #journal: Journal;
  readonly #saver: QueueSaver;

  constructor(zone: Zone, journal: Journal, saver: QueueSaver) {
    this.#zone = zone;
    this.#journal = journal;
    this.#saver = saver;
  }

  missingAt(path: string): RowRecord | undefined {
    for (const row of this.missing) if (row.path === path) return row;
  }

  rowFor(source: File, path: string): RowRecord | undefined {
    return this.#coming.get(source) ?? this.missingAt(path);
  }

  /** The id of the row that a new file is, so that a server knows it again. */
  idFor(file: UploadFile): string | undefined {
    const row = this.rowFor(file.source, file.path);
    if (row && fingerprintOf(row) === fingerprintOf(identityOf(file))) return row.id;
  }

  onAdd(file: UploadFile): void {
    const row = this.#coming.get(file.source);
    const lost = !row && this.missingAt(file.path);
    if (row) {
      this.#coming.delete(file.source);
      this.#saver.adopt(file, row);
      if (row.crop) noteChoice(file, row.crop);
      const { uploader, uploads } = this.#zone;
      if (uploads && row.held) uploader.pause(file);
      // With `manual`, only what had been started goes on.
      else if (uploads && this.#queue!.busy && !row.waiting) void uploader.start(file);
    } else if (this.#isStored(file)) {
      const { uploader } = this.#zone;
      uploader.remove(file);
      return uploader.refuse(
        file.path,
        new UploadError('duplicate', 'This file is already in the list.'),
      );
    } else if (lost) {
      Object.assign(file.meta, { ...lost.meta, ...file.meta });
      this.giveUp(lost);
    }
    this.#saver.save(file);
  }

  /** Resolves with false if, once their bytes had been found, the rows were no longer wanted. */
  async load({ queue, rows }: Claimed, isWanted: () => Promise<boolean>): Promise<boolean> {
    const { uploader } = this.#zone;
    this.#queue = queue;
    const places = new Map(queue.order.map((id, index) => [id, index]));
    rows.sort((a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size));
    const copies = await readCopies(queue.id);
    const found = await Promise.all(
      rows.map(async (row) => {
        if (!row.handle) return copies.get(row.id);
        if (await mayRead(row.handle)) return this.#open(row);
      }),
    );
    if (!(await isWanted())) return false;
    this.incomplete = queue.incomplete;
    // The user may have been quicker, or `restore` may have been set anew.
    const here = new Set(
      uploader.files.flatMap((file) => [file.id, fingerprintOf(identityOf(file))]),
    );
    const waiting: [RowRecord, File][] = [];
    const stored: RowRecord[] = [];
    for (const [index, row] of rows.entries()) {
      if (Date.now() - row.added > LIFETIME_MS) this.#journal.set(row.id);
      else if (row.stored) stored.push(row);
      else if (here.has(row.id)) continue;
      else if (here.has(fingerprintOf(row))) this.#journal.set(row.id);
      else if (found[index]) waiting.push([row, found[index]]);
      else this.missing.add(row);
    }
    this.#showStored(queue, stored);
    await this.#add(waiting);
    return true;
  }

  /** The queue's own check can't tell, since a finished file returns without its bytes. */
  #isStored(file: UploadFile): boolean {
    const { options, files } = this.#zone.uploader;
    const twin = this.#stored.get(fingerprintOf(identityOf(file)));
    return !!twin && options.multiple && !options.allowDuplicates && files.includes(twin);
  }

  #showStored({ order, reordered = true }: QueueRecord, stored: RowRecord[]): void {
    const { rows } = this.#zone;
    const valueOf = (row: RowRecord): string => String(row.stored!.id);
    const uploaded = stored.filter(({ given, removed }) => !given && !removed);
    const keys = new Map(stored.map((row) => [row.id, keyOfValue(valueOf(row))]));
    for (const row of stored) if (row.given || row.removed) this.#saver.adoptEdit(row);
    rows.merge({
      files: uploaded.map((row) => row.stored!),
      removed: stored.filter(({ removed }) => removed).map(valueOf),
      meta: stored.map((row) => [valueOf(row), row.meta]),
      order: order.map((id) => keys.get(id) ?? id),
      reordered,
    });
    const byKey = groupBy(rows.read(false).keys(), rows.keyOf);
    for (const row of uploaded) {
      const file = byKey.get(keys.get(row.id)!)?.shift();
      if (!file) this.#journal.set(row.id);
      else {
        this.#saver.adopt(file, row);
        this.#stored.set(fingerprintOf(row), file);
      }
    }
  }

  /** A handle is of no more use once its file has gone or changed. */
  async #open(row: RowRecord): Promise<File | undefined> {
    const file = await openUnchanged(row.handle!, row);
    if (!file) row.handle = undefined;
    return file;
  }

  async #add(pairs: [RowRecord, File][]): Promise<UploadFile[]> {
    const { uploader, rows } = this.#zone;
    if (!pairs.length) return [];
    for (const [row, file] of pairs) this.#coming.set(file, row);
    const inputs = pairs.map(([{ path, meta }, file]) => ({ file, path, meta }));
    const added = await rows.placeLate(() => uploader.add(inputs));
    // The page's rules may have changed.
    for (const [row, file] of pairs) if (this.#coming.delete(file)) this.#journal.set(row.id);
    return added;
  }

  async continue(rows: RowRecord[]): Promise<void> {
    const { uploader, uploads } = this.#zone;
    // All are asked for within the one click.
    const found = await Promise.all(
      rows.map(async (row) =>
        (await mayRead(row.handle!, true)) ? this.#open(row) : void delete row.handle,
      ),
    );
    const pairs = rows.flatMap((row, index): [RowRecord, File][] =>
      found[index] && this.missing.delete(row) ? [[row, found[index]]] : [],
    );
    this.#zone.requestUpdate();
    this.#zone.focus();
    const added = await this.#add(pairs);
    if (uploads) for (const file of added) uploader.resume(file);
  }

  acceptLoss(): void {
    this.incomplete = false;
    this.#journal.touch();
    this.#zone.requestUpdate();
  }

  giveUp(row: RowRecord): void {
    this.missing.delete(row);
    this.#journal.set(row.id);
    this.#zone.requestUpdate();
  }
}

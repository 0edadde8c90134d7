import { fingerprintOf, identityOf } from '@upload-zone/common';
import { UploadError, type UploadFile } from 'upload-zone/core';
import { formValue } from '../../form/form-value.js';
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
      if (row.held && this.#zone.uploads) this.#zone.uploader.pause(file);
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

  async load({ queue, rows }: Claimed, signal: AbortSignal): Promise<void> {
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
    if (signal.aborted) return;
    this.incomplete = queue.incomplete;
    // A zone that has only been out of the page still has its files.
    const here = new Set(uploader.files.map((file) => this.#saver.idOf(file)));
    const sources = new Set(uploader.files.map((file) => fingerprintOf(identityOf(file))));
    const waiting: [RowRecord, File][] = [];
    const stored: RowRecord[] = [];
    for (const [index, row] of rows.entries()) {
      const picked = sources.has(fingerprintOf(row));
      if (Date.now() - row.added > LIFETIME_MS) this.#journal.set(row.id);
      else if (row.stored) stored.push(row);
      else if (here.has(row.id)) continue;
      else if (picked) this.#journal.set(row.id);
      else if (found[index]) waiting.push([row, found[index]]);
      else this.missing.add(row);
    }
    this.#takeOut(stored.filter(({ removed }) => removed));
    this.#showStored(stored.filter(({ removed }) => !removed));
    this.#startIfItWas(await this.#add(waiting));
  }

  /** The queue's own check can't tell, since a finished file returns without its bytes. */
  #isStored(file: UploadFile): boolean {
    const { options, files } = this.#zone.uploader;
    const twin = this.#stored.get(fingerprintOf(identityOf(file)));
    return !!twin && options.multiple && !options.allowDuplicates && files.includes(twin);
  }

  /** With `manual`, only what had been told to go. */
  #startIfItWas(files: UploadFile[]): void {
    const { uploader, uploads } = this.#zone;
    if (uploads && this.#queue!.busy) for (const file of files) void uploader.start(file);
  }

  /** By assigning, which fires no second `upload-remove`. */
  #takeOut(rows: RowRecord[]): void {
    if (!rows.length) return;
    const values = new Set(rows.map(({ stored }) => String(stored!.id)));
    this.#zone.value = this.#zone.value.filter((value) => !values.has(value));
    for (const row of rows) this.#saver.keepRemoved(row);
  }

  #showStored(rows: RowRecord[]): void {
    const { uploader, toValue } = this.#zone;
    const done = uploader.files.filter(({ status }) => status === 'done');
    const shown = new Map(done.map((file) => [formValue(file, toValue, false), file]));
    const files = new Map(rows.map((row) => [row, shown.get(String(row.stored!.id))]));
    const wanted = rows.filter((row) => !row.given && !files.get(row));
    // By place, since a server may give many files one value.
    uploader
      .addExisting(wanted.map(({ stored }) => stored!))
      .forEach((file, index) => files.set(wanted[index]!, file));
    for (const [row, file] of files) {
      if (!file) this.#journal.set(row.id);
      else {
        Object.assign(file.meta, { ...row.meta, ...file.meta });
        this.#saver.adopt(file, row);
        this.#stored.set(fingerprintOf(row), file);
      }
    }
    // So that the form's value has what was typed in each row.
    uploader.notify();
  }

  /** A handle is of no more use once its file has gone or changed. */
  async #open(row: RowRecord): Promise<File | undefined> {
    const file = await openUnchanged(row.handle!, row);
    if (!file) row.handle = undefined;
    return file;
  }

  async #add(pairs: [RowRecord, File][]): Promise<UploadFile[]> {
    const { uploader } = this.#zone;
    for (const [row, file] of pairs) this.#coming.set(file, row);
    const added = await uploader.add(pairs.map(([{ path, meta }, file]) => ({ file, path, meta })));
    // The page's rules may have changed.
    for (const [row, file] of pairs) if (this.#coming.delete(file)) this.#journal.set(row.id);
    const byId = new Map(uploader.files.map((file) => [this.#saver.idOf(file), file]));
    for (const [index, file] of this.#queue!.order.flatMap((id) => byId.get(id) ?? []).entries())
      if (uploader.files[index] !== file) uploader.move(file, index);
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
    if (!uploads) return;
    uploader.resume();
    this.#startIfItWas(added);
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

import { identityOf, oneAtATime, type FileIdentity } from '@upload-zone/common';
import type { UploadFile } from 'upload-zone/core';
import { groupBy, keyOfValue, type Edits } from '../../form/edits.js';
import { asExisting } from '../../form/form-state.js';
import { formValue } from '../../form/form-value.js';
import { pausedWhileAway } from '../../pause-running.js';
import type { Zone } from '../../zone.js';
import { choiceFor } from '../crop/choices.js';
import { keepCopy } from './copies.js';
import { warnOfStorage, type RowRecord } from './database.js';
import { openUnchanged, type Handles } from './handles.js';
import type { Journal } from './journal.js';

interface Known extends Pick<RowRecord, 'id' | 'added' | 'handle'> {
  /** How a finished file that has come back was picked. */
  picked?: FileIdentity;
  /** The record as last written, in JSON. */
  written?: string;
  /** Its handle or copy has been seen to. */
  secured?: boolean;
}

/** These find out what the server has. With any other, a second try may store a file twice. */
const RESUMING: unknown[] = ['resumable', 'tus', 's3'];

/** Files that were there at a submit or a sign-out. */
const ignored = new WeakSet<UploadFile>();
const inTurn = oneAtATime();

function plainValues(meta: UploadFile['meta']): RowRecord['meta'] {
  const isPlain = (value: unknown): boolean => /^(string|number|boolean)$/.test(typeof value);
  return Object.fromEntries(Object.entries(meta).filter(([, value]) => isPlain(value)));
}

/** Keeps a record of each file that the user added, and the means to read it again, and of each edit to the page's files. */
export class QueueSaver {
  /** Those of the latest drop or pick. */
  handles?: Promise<Handles>;
  readonly #zone: Zone;
  readonly #journal: Journal;
  readonly #known = new WeakMap<UploadFile, Known>();
  /** The records of edits as last written, in JSON, by id. */
  #edits = new Map<string, string>();
  /** How often the rows had been reordered when the queue was last forgotten. */
  #forgotten?: { edits: Edits; moves: number };

  constructor(zone: Zone, journal: Journal) {
    this.#zone = zone;
    this.#journal = journal;
  }

  get reordered(): boolean {
    const { edits } = this.#zone.rows;
    return edits.moves > (this.#forgotten?.edits === edits ? this.#forgotten.moves : 0);
  }

  /** The order of the rows, by their records' ids. */
  get order(): string[] {
    const { uploader, rows } = this.#zone;
    const byKey = groupBy(uploader.files, rows.keyOf);
    return rows.order.map(
      (key) => this.#known.get(byKey.get(key)?.shift() as UploadFile)?.id ?? key,
    );
  }

  /** The file is this row, come back. */
  adopt(file: UploadFile, { id, added, handle, path, size, lastModified }: RowRecord): void {
    if (this.#known.get(file)?.id !== id) this.drop(file);
    const picked = { path, size, lastModified };
    this.#known.set(file, { id, added, handle, picked, secured: true, written: '' });
  }

  /** The database has a record of this edit. */
  adoptEdit({ id }: RowRecord): void {
    this.#edits.set(id, '');
  }

  /** Nothing more is kept of the files and the edits that there are now. */
  ignoreAll(): void {
    for (const file of this.#zone.uploader.files) ignored.add(file);
    this.ignoreEdits();
  }

  ignoreEdits(): void {
    const { rows } = this.#zone;
    this.#forgotten = { edits: rows.edits, moves: rows.edits.moves };
    // `existing` may list these only later.
    for (const value of rows.edits.removed) this.#edits.set(keyOfValue(value), '');
    this.saveEdits(() => {});
  }

  drop(file: UploadFile): void {
    const known = this.#known.get(file);
    this.#known.delete(file);
    if (known?.written !== undefined) this.#journal.set(known.id);
  }

  /** The page gives its files itself, so only what has been done to them is kept. */
  saveEdits(write = (id: string, record?: RowRecord): void => this.#journal.set(id, record)): void {
    const { rows, existing } = this.#zone;
    const { removed, meta } = rows.edits;
    const listed = new Set(existing?.map(({ id }) => String(id)));
    const before = this.#edits;
    this.#edits = new Map();
    const save = (value: string, edit: Pick<RowRecord, 'meta' | 'removed'>): void => {
      const id = keyOfValue(value);
      if (this.#edits.has(id) || (!edit.removed && !Object.keys(edit.meta).length)) return;
      const text = JSON.stringify(edit);
      this.#edits.set(id, text);
      if (text === before.get(id)) return;
      const blank = { added: Date.now(), path: '', size: 0, lastModified: 0 };
      write(id, { id, ...blank, ...edit, given: true, stored: { id: value, name: '' } });
    };
    for (const [file, value] of rows.read(false))
      if (file.existing && !this.#known.has(file)) save(value, { meta: plainValues(file.meta) });
    for (const value of removed)
      if (listed.has(value) || before.has(keyOfValue(value)))
        save(value, { meta: {}, removed: true });
    for (const [value, typed] of meta)
      if (!removed.has(value)) save(value, { meta: plainValues(typed) });
    for (const id of before.keys()) if (!this.#edits.has(id)) write(id);
  }

  save(file: UploadFile): void {
    if (ignored.has(file) || (file.existing && !this.#known.has(file))) return;
    if (file.status === 'cancelled') return this.drop(file);
    const known = this.#known.get(file) ?? { id: file.id, added: Date.now() };
    this.#known.set(file, known);
    const record = this.#describe(file, known);
    const text = JSON.stringify(record);
    if (text === known.written) return;
    known.written = text;
    this.#journal.set(known.id, record);
    if (known.secured || record.stored) return;
    known.secured = true;
    this.#secure(file, known, record).catch(warnOfStorage);
  }

  #describe(file: UploadFile, { id, added, handle, picked }: Known): RowRecord {
    const { uploader, toValue, toLink } = this.#zone;
    const { status, size, loaded } = file;
    const record = { id, added, ...identityOf(file), meta: plainValues(file.meta) };
    if (status === 'done')
      return {
        ...record,
        ...picked,
        stored: asExisting(file, formValue(file, toValue, false), toLink),
      };
    // A zone pauses its files as it leaves the page, and the next should go on with them.
    const paused = status === 'paused' && !pausedWhileAway.has(file);
    // WebKit fails reads as it leaves a page, which says nothing about the file.
    const failed = status === 'error' && file.error?.code !== 'file-unreadable';
    const mayBeStored =
      loaded > 0 && loaded >= size && !RESUMING.includes(uploader.options.protocol);
    return {
      ...record,
      handle,
      crop: choiceFor(file),
      held: paused || failed || mayBeStored,
      waiting: !uploader.isStarted(file),
    };
  }

  async #secure(file: UploadFile, known: Known, record: RowRecord): Promise<void> {
    const wanted = (): boolean =>
      this.#known.get(file) === known && file.status !== 'done' && !ignored.has(file);
    const handle = (await this.handles)?.get(record.path.split('/')[0]!);
    if (handle && (await inTurn(async () => wanted() && openUnchanged(handle, record)))) {
      known.handle = handle;
      if (wanted()) this.save(file);
      return;
    }
    await this.#journal.written;
    keepCopy({ queue: this.#journal.id, row: known.id, file: file.source, wanted });
  }
}

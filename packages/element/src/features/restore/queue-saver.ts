import { identityOf, oneAtATime, type FileIdentity } from '@upload-zone/common';
import type { UploadFile } from 'upload-zone/core';
import { asExisting } from '../../form/form-state.js';
import { formValue } from '../../form/form-value.js';
import type { Zone } from '../../zone.js';
import { choiceFor } from '../crop/choices.js';
import { keepCopy } from './copies.js';
import { warnOfStorage, type RowRecord } from './database.js';
import { openUnchanged, type Handles } from './handles.js';
import type { Journal } from './journal.js';

interface Known extends Pick<RowRecord, 'id' | 'added' | 'handle'> {
  /** How a finished file that has come back was picked. Other existing files are the page's. */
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

/** Keeps a record of each file in the queue, and the means to read it again. */
export class QueueSaver {
  /** Those of the latest drop or pick. */
  handles?: Promise<Handles>;
  readonly #zone: Zone;
  readonly #journal: Journal;
  readonly #known = new WeakMap<UploadFile, Known>();
  /** Records of rows from `existing` that have been taken out, by value. */
  readonly #removed = new Map<string, string>();

  constructor(zone: Zone, journal: Journal) {
    this.#zone = zone;
    this.#journal = journal;
  }

  idOf(file: UploadFile): string {
    return this.#known.get(file)?.id ?? (file.existing ? `=${file.existing.id}` : file.id);
  }

  /** The file is this row, come back. */
  adopt(file: UploadFile, { id, added, handle, given, path, size, lastModified }: RowRecord): void {
    if (this.idOf(file) !== id) this.drop(file);
    const picked = given ? undefined : { path, size, lastModified };
    this.#known.set(file, { id, added, handle, picked, secured: true, written: '' });
  }

  /** Nothing more is kept of the files that there are now. */
  ignoreAll(): void {
    for (const file of this.#zone.uploader.files) ignored.add(file);
  }

  drop(file: UploadFile): void {
    const known = this.#known.get(file);
    this.#known.delete(file);
    if (known?.written !== undefined) this.#journal.set(known.id);
  }

  /** A row from `existing` would return with the page, so its removal is what is kept. */
  remove(file: UploadFile): void {
    const id = this.idOf(file);
    const value = file.existing && String(file.existing.id);
    this.drop(file);
    if (ignored.has(file) || !this.#zone.existing?.some((given) => String(given.id) === value))
      return;
    const record = this.#describe(file, { id, added: Date.now() });
    this.keepRemoved(record);
    this.#journal.set(record.id, { ...record, removed: true });
  }

  keepRemoved({ id, stored }: RowRecord): void {
    this.#removed.set(String(stored!.id), id);
  }

  save(file: UploadFile): void {
    if (ignored.has(file)) return;
    if (file.status === 'cancelled') return this.drop(file);
    const known = this.#known.get(file) ?? { id: this.idOf(file), added: Date.now() };
    this.#known.set(file, known);
    const record = this.#describe(file, known);
    const value = String(record.stored?.id);
    const removal = this.#removed.get(value);
    // It is back, as after a reset.
    if (removal && this.#removed.delete(value)) this.#journal.set(removal);
    // The page gives such a row itself, so there is nothing to keep until it is edited.
    if (record.given && !Object.keys(record.meta).length) return this.drop(file);
    const text = JSON.stringify(record);
    if (text === known.written) return;
    known.written = text;
    this.#journal.set(known.id, record);
    if (known.secured || record.stored) return;
    known.secured = true;
    this.#secure(file, known, record).catch(warnOfStorage);
  }

  #describe(file: UploadFile, { id, added, handle, picked }: Known): RowRecord {
    const { uploader, toValue, isConnected } = this.#zone;
    const { status, size, loaded } = file;
    const meta = Object.entries(file.meta).filter(([, value]) =>
      /^(string|number|boolean)$/.test(typeof value),
    );
    const record = {
      id,
      added,
      ...identityOf(file),
      ...(file.existing && { lastModified: 0 }),
      meta: Object.fromEntries(meta),
    };
    if (status === 'done') {
      const value = formValue(file, toValue, false);
      return {
        ...record,
        ...picked,
        given: !!file.existing && !picked,
        stored: asExisting(file, value),
      };
    }
    // A zone pauses its files as it leaves the page, and the next should go on with them.
    const paused = status === 'paused' && isConnected;
    // WebKit fails reads as it leaves a page, which says nothing about the file.
    const failed = status === 'error' && file.error?.code !== 'file-unreadable';
    const mayBeStored =
      loaded > 0 && loaded >= size && !RESUMING.includes(uploader.options.protocol);
    return {
      ...record,
      handle,
      crop: choiceFor(file),
      held: paused || failed || mayBeStored,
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

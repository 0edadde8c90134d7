import type { ExistingFile, UploadFile } from 'upload-zone/core';
import type { Zone } from '../zone.js';
import type { FormState } from './form-state.js';
import { formValue } from './form-value.js';

/** A zone's stored files as a value: what it is, what assigning does, and the events for a change. */
export class StoredRows {
  /** A row is going without `upload-remove`, on which a page may delete the stored file. */
  muted?: boolean;
  readonly #zone: Zone;
  /** The rows that the page has been told of, with their values. */
  #told = new Map<UploadFile, string>();
  #assigning = false;
  /** `existing` as last applied, in JSON. */
  #given = '[]';

  constructor(zone: Zone) {
    this.#zone = zone;
  }

  /** In queue order. A zone that no form or script asks has no use for a warning. */
  read(warn: boolean): Map<UploadFile, string> {
    const { uploader, toValue } = this.#zone;
    const stored = uploader.files.filter(({ status }) => status === 'done');
    return new Map(stored.map((file) => [file, formValue(file, toValue, warn)]));
  }

  /** Fires `input` and `change` if the value differs from what the page last knew. */
  tell(rows: Map<UploadFile, string>): void {
    if (this.#assigning) return;
    const [before, after] = [this.#told, rows].map((some) => JSON.stringify([...some.values()]));
    this.#told = rows;
    if (before === after) return;
    this.#zone.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.#zone.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** A file that the page hasn't heard of yet stays: it could not have been listed. */
  assign(values: string[]): void {
    const told = this.#told;
    const known = new Map(this.#zone.existing?.map((file) => [String(file.id), file]));
    this.#quietly(() =>
      this.#show(
        values.map((id) => known.get(id) ?? { id, name: id }),
        (file) => told.has(file) && this.#remove(file, true),
        true,
      ),
    );
  }

  /** Frameworks pass an equal array on each render, which must not bring removed files back. */
  followExisting(): void {
    const existing = this.#zone.existing ?? [];
    const before: ExistingFile[] = JSON.parse(this.#given);
    const given = JSON.stringify(existing);
    if (given === this.#given) return;
    this.#given = given;
    const ids = new Set(before.map(({ id }) => String(id)));
    const shown = new Set(this.read(false).values());
    // In a list that only grew, what was removed stays so. Another list starts afresh.
    const grew = existing.filter(({ id }) => ids.has(String(id))).length >= ids.size;
    const wanted = existing.filter(
      ({ id }) => !grew || !ids.has(String(id)) || shown.has(String(id)),
    );
    this.#quietly(() => this.#show(wanted, (file, value) => ids.has(value) && this.#remove(file)));
  }

  /** Leaves only `existing`. */
  reset(): void {
    const { uploader, existing } = this.#zone;
    this.#asOneChange(() => {
      for (const file of uploader.files) if (!file.existing) uploader.remove(file);
      this.#show(existing ?? []);
    });
  }

  /** Shows the files of an earlier visit. The page may yet give the same `existing` as it did then. */
  restore({ given, files }: FormState): void {
    if (!this.#zone.existing) this.#given = given;
    this.#asOneChange(() => this.#show(files));
  }

  /** Has a row for each of these, in this order, and passes the others to `unlisted`. Their details replace a row's own, unless they are only `ids`. */
  #show(
    wanted: ExistingFile[],
    unlisted: (file: UploadFile, value: string) => unknown = (file) => this.#remove(file),
    ids?: boolean,
  ): void {
    const { uploader } = this.#zone;
    const others = this.read(false);
    const byValue = new Map<string, UploadFile[]>();
    for (const [file, value] of others) byValue.set(value, [...(byValue.get(value) ?? []), file]);
    const rows = wanted.map((details) => {
      const row = byValue.get(String(details.id))?.shift();
      others.delete(row!);
      if (row && (ids || !row.existing || JSON.stringify(row.existing) === JSON.stringify(details)))
        return row;
      if (row) this.#remove(row, true);
      return uploader.addExisting([details])[0]!;
    });
    for (const [file, value] of others) unlisted(file, value);
    const listed = new Set(rows);
    const places = uploader.files.flatMap((file, index) => (listed.has(file) ? [index] : []));
    rows.forEach((row, index) => {
      if (uploader.files[places[index]!] !== row) uploader.move(row, places[index]!);
    });
  }

  #remove(file: UploadFile, muted?: boolean): void {
    this.muted = muted;
    this.#zone.uploader.remove(file);
    this.muted = false;
  }

  /** The page knows of what it assigns. News that was still to come remains so. */
  #quietly(change: () => void): void {
    const untold = [...this.read(false).keys()].filter((file) => !this.#told.has(file));
    this.#asOneChange(() => {
      change();
      this.#told = this.read(false);
      for (const file of untold) this.#told.delete(file);
    });
  }

  #asOneChange(change: () => void): void {
    this.#assigning = true;
    change();
    this.#assigning = false;
    this.tell(this.read(false));
  }
}

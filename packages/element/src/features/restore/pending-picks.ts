import { randomId } from '@upload-zone/common';
import type { FileInput, Uploader } from 'upload-zone/core';
import type { RowRecord } from './database.js';

/** Knows the files that have been picked but aren't in the queue yet, so that a reload can ask for them. */
export class PendingPicks {
  readonly #uploader: Uploader;
  #inputs: FileInput[] = [];
  #latest?: FileInput[];

  constructor(uploader: Uploader) {
    this.#uploader = uploader;
  }

  /** For each `checking` event. */
  follow(): void {
    const { inputs } = this.#uploader.checking;
    if (inputs !== this.#latest) this.#inputs = inputs ? this.#inputs.concat(inputs) : [];
    this.#latest = inputs;
  }

  ignoreAll(): void {
    this.#inputs = [];
  }

  /** Records for those that `hasRow` doesn't know. */
  rows(hasRow: (file: File, path: string) => boolean): RowRecord[] {
    // Of the form of the queue's own ids, since a new pick takes it over.
    const prefix = randomId();
    // They are checked in order, so the last ones are left.
    const from = Math.max(0, this.#inputs.length - this.#uploader.checking.count);
    return this.#inputs.slice(from).flatMap((input, index) => {
      const given = 'file' in input ? input : { file: input, path: undefined };
      const file = given.file as File;
      const picked = (given.path ?? file.webkitRelativePath ?? '').replace(/^\/+/, '');
      const path = picked.replace(/[^/]*$/, () => file.name);
      // Nobody can pick a bare Blob again.
      if (!file.name || hasRow(file, path)) return [];
      const { size, lastModified } = file;
      return { id: `${prefix}-${index}`, added: Date.now(), path, size, lastModified, meta: {} };
    });
  }
}

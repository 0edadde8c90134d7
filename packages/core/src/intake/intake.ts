import { timeSlicer, untilAborted } from '@upload-zone/common';
import { toUploadError, UploadError } from '../errors.js';
import type { FileInput, UploadFile } from '../file.js';
import { loadPictureOptions } from '../image/load.js';
import { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { DuplicateFinder } from './duplicates.js';
import { checkCount, checkSize, checkType, mayChange } from './rules.js';

/** Files that await a verdict. */
export interface Checking {
  count: number;
  /** The one whose checks are taking time. */
  file?: UploadFile;
  /** Those of the latest `add`. */
  inputs?: FileInput[];
}

/** Validates files and hands them on, in the order they came. */
export class Intake {
  readonly duplicates = new DuplicateFinder();
  readonly checking: Checking = { count: 0 };
  /** Settles when every `add` so far has. Absent when there is none. */
  allAdded?: Promise<unknown>;
  readonly #services: Services;
  readonly #accept: (file: TrackedFile) => void;
  #wanted = new AbortController();

  constructor(services: Services, accept: (file: TrackedFile) => void) {
    this.#services = services;
    this.#accept = accept;
  }

  add(inputs: FileInput[]): Promise<TrackedFile[]> {
    const { signal } = this.#wanted;
    const added = (this.allAdded ?? Promise.resolve()).then(() => this.#addAll(inputs, signal));
    const clear = (): void => {
      if (this.allAdded === pending) {
        this.allAdded = undefined;
        this.#report({ count: 0, inputs: undefined });
      }
      this.#services.scheduler.wake();
    };
    const pending = added.then(clear, clear);
    this.allAdded = pending;
    this.#report({ count: this.checking.count + inputs.length, inputs });
    return added;
  }

  /** Drops the files that await a verdict. */
  abandon(): void {
    this.#wanted.abort();
    this.#wanted = new AbortController();
  }

  reject(file: TrackedFile, thrown: unknown): void {
    file.status = 'error';
    file.error = toUploadError(thrown, 'invalid');
    this.#services.events.emit('reject', { file, error: file.error });
  }

  async #addAll(inputs: FileInput[], signal: AbortSignal): Promise<TrackedFile[]> {
    const added: TrackedFile[] = [];
    const yieldIfDue = timeSlicer();
    for (const input of inputs) {
      if (signal.aborted) break;
      const file = new TrackedFile(input, this.#services.options.earlierId);
      try {
        try {
          const slow = this.#check(file, added.length);
          if (slow) {
            this.#report({ file });
            await untilAborted(signal, () => slow);
          }
        } finally {
          this.checking.count--;
          this.checking.file = undefined;
        }
        this.duplicates.add(file);
        added.push(file);
        this.#accept(file);
      } catch (thrown) {
        if (signal.aborted) break;
        this.reject(file, thrown);
      }
      const pause = yieldIfDue();
      if (pause) await pause;
    }
    return added;
  }

  /** Throws or rejects if the file breaks a rule. Most files need no wait, and get no promise. */
  #check(file: TrackedFile, addedBefore: number): Promise<void> | undefined {
    const { options } = this.#services;
    const { multiple, allowDuplicates, imageRules, validate } = options;
    const mayRepeat = multiple && !allowDuplicates && this.duplicates.mayHave(file);
    const checkLimits = (): void => {
      const { queue, options } = this.#services;
      if (multiple) checkCount(queue.length - file.replaces.length, options.maxFiles);
      else {
        checkCount(addedBefore, 1);
        file.replaces = queue.files;
      }
      file.content = mayChange(this.#services, file) ? 'pending' : 'picked';
      if (file.content === 'picked')
        checkSize(file.size, queue.bytesWithout(file.replaces), options);
    };
    const checkSlowly = async (): Promise<void> => {
      const twin = mayRepeat && (await this.duplicates.find(file));
      if (twin) file.replaces = [replaceable(twin)];
      checkLimits();
      // What can't be read at all, such as a broken link, comes as an empty file.
      if (!file.size) await file.source.arrayBuffer?.();
      if (imageRules) {
        const { checkDimensions } = await loadPictureOptions();
        await checkDimensions(file.source, imageRules);
      }
      if (validate) refuseIf(await validate(file));
      // The queue or the limits may have changed during the wait.
      checkLimits();
    };
    checkType(file, options);
    if (mayRepeat || !file.size || imageRules || validate) return checkSlowly();
    checkLimits();
  }

  #report(changes: Partial<Checking>): void {
    Object.assign(this.checking, changes);
    this.#services.events.emit('checking', {});
  }
}

function refuseIf(verdict: string | boolean | void): void {
  if (verdict === false) throw new UploadError('invalid', "This file isn't allowed.");
  if (verdict && typeof verdict === 'string') throw toUploadError(verdict, 'invalid');
}

/** Picking a failed or cancelled file again is a wish to try again. Any other is a duplicate. */
function replaceable(twin: TrackedFile): TrackedFile {
  if (twin.status === 'error' || twin.status === 'cancelled') return twin;
  throw new UploadError('duplicate', 'This file is already in the list.');
}

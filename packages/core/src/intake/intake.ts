import { timeSlicer } from '../async/time-slice.js';
import { toUploadError, UploadError } from '../errors.js';
import type { FileInput } from '../file.js';
import { loadPictureOptions } from '../image/load.js';
import { TrackedFile } from '../queue/tracked-file.js';
import type { Services } from '../services.js';
import { DuplicateFinder } from './duplicates.js';
import { checkCount, checkSize, checkType, mayChange } from './rules.js';

interface Owner {
  accepted(file: TrackedFile): void;
  remove(file: TrackedFile): void;
}

/** Validates files and puts them in the queue, in the order they came. */
export class Intake {
  readonly duplicates = new DuplicateFinder();
  /** Settles when every `add` so far has. Absent when there is none. */
  pending?: Promise<unknown>;
  readonly #services: Services;
  readonly #owner: Owner;

  constructor(services: Services, owner: Owner) {
    this.#services = services;
    this.#owner = owner;
  }

  add(inputs: FileInput[]): Promise<TrackedFile[]> {
    const added = (this.pending ?? Promise.resolve()).then(() => this.#addAll(inputs));
    const clear = (): void => {
      if (this.pending === pending) this.pending = undefined;
      this.#services.scheduler.wake();
    };
    const pending = added.then(clear, clear);
    this.pending = pending;
    return added;
  }

  async #addAll(inputs: FileInput[]): Promise<TrackedFile[]> {
    const { queue, events } = this.#services;
    const added: TrackedFile[] = [];
    const breather = timeSlicer();
    for (const input of inputs) {
      const file = new TrackedFile(input);
      const { options } = this.#services;
      const { multiple, allowDuplicates, imageRules, validate } = options;
      let replaced: readonly TrackedFile[] = [];
      try {
        checkType(file, options);
        if (multiple && !allowDuplicates && this.duplicates.mayHave(file)) {
          const twin = await this.duplicates.find(file);
          if (twin) replaced = [replaceable(twin)];
        }
        if (!multiple) replaced = queue.files;
        const checkLimits = (): void => {
          if (multiple) checkCount(queue.length - replaced.length, options.maxFiles);
          else checkCount(added.length, 1);
          file.provisional = mayChange(this.#services, file);
          if (file.provisional) return;
          const others = replaced.reduce(
            (sum, old) => sum - (old.provisional ? 0 : old.size),
            queue.bytes,
          );
          checkSize(file.size, others, options);
        };
        checkLimits();
        if (imageRules) {
          const { checkDimensions } = await loadPictureOptions();
          await checkDimensions(file.source, imageRules);
        }
        if (validate) refuseIf(await validate(file));
        // The queue or the limits may have changed during the wait.
        if (imageRules || validate) checkLimits();
        for (const old of replaced) this.#owner.remove(old);
        queue.add(file);
        this.duplicates.add(file);
        added.push(file);
        events.emit('add', { file });
        this.#owner.accepted(file);
      } catch (thrown) {
        file.status = 'error';
        file.error = toUploadError(thrown, 'invalid');
        events.emit('reject', { file, error: file.error });
      }
      const pause = breather();
      if (pause) await pause;
    }
    return added;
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

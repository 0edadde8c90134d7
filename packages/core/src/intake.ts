import { Duplicates } from './duplicates.js';
import type { Engine } from './engine.js';
import { Entry } from './entry.js';
import { toUploadError, UploadError } from './errors.js';
import type { FileInput } from './file.js';
import { checkCount, checkSize, checkType, mayChange } from './rules.js';
import { timeSlicer } from './time-slice.js';

interface Owner {
  accepted(entry: Entry): void;
  remove(entry: Entry): void;
}

/** Validates files and puts them in the queue, in the order they came. */
export class Intake {
  readonly duplicates = new Duplicates();
  /** Settles when every `add` so far has. Absent when there is none. */
  pending?: Promise<unknown>;
  readonly #engine: Engine;
  readonly #owner: Owner;

  constructor(engine: Engine, owner: Owner) {
    this.#engine = engine;
    this.#owner = owner;
  }

  add(inputs: FileInput[]): Promise<Entry[]> {
    const added = (this.pending ?? Promise.resolve()).then(() => this.#addAll(inputs));
    const clear = (): void => {
      if (this.pending === pending) this.pending = undefined;
      this.#engine.scheduler.wake();
    };
    const pending = (this.pending = added.then(clear, clear));
    return added;
  }

  async #addAll(inputs: FileInput[]): Promise<Entry[]> {
    const { queue, events } = this.#engine;
    const added: Entry[] = [];
    const breather = timeSlicer();
    for (const input of inputs) {
      const file = new Entry(input);
      const { options } = this.#engine;
      const { multiple, allowDuplicates, imageRules, validate } = options;
      let replaced: readonly Entry[] = [];
      try {
        checkType(file, options);
        if (multiple && !allowDuplicates && this.duplicates.lookalikes(file).length) {
          replaced = await this.#checkDuplicate(file);
        }
        if (!multiple) replaced = queue.files;
        const checkLimits = (): void => {
          if (multiple) checkCount(queue.length - replaced.length, options.maxFiles);
          else checkCount(added.length, 1);
          file.provisional = mayChange(this.#engine, file);
          if (file.provisional) return;
          const others = replaced.reduce(
            (sum, old) => sum - (old.provisional ? 0 : old.size),
            queue.bytes,
          );
          checkSize(file.size, others, options);
        };
        checkLimits();
        if (imageRules)
          await (await import('./image/stage.js')).checkDimensions(file.source, imageRules);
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

  /** Picking a failed or cancelled file again is a wish to try again: it replaces the old row. */
  async #checkDuplicate(file: Entry): Promise<Entry[]> {
    const twin = await this.duplicates.find(file);
    if (!twin) return [];
    if (twin.status === 'error' || twin.status === 'cancelled') return [twin];
    throw new UploadError('duplicate', 'This file is already in the list.');
  }
}

function refuseIf(verdict: string | boolean | void): void {
  if (verdict === false) throw new UploadError('invalid', "This file isn't allowed.");
  if (verdict && typeof verdict === 'string') throw toUploadError(verdict, 'invalid');
}

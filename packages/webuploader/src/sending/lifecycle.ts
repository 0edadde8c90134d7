import { inLaterTask, reportError } from '@upload-zone/common';
import type { Callback, LegacyPromise } from '../deferred.js';
import type { FileStatus, LegacyFile } from '../file.js';
import type { Owner } from '../owner.js';
import { release } from '../release.js';
import { bytesOf } from '../source.js';
import type { Failure } from './block-exchange.js';
import { BlockSender } from './block-sender.js';

/** `ready`: its `before-send-file` hooks are done. `merging`: its `after-send-file` hooks aren't. */
export type Stage = 'preparing' | 'ready' | 'sending' | 'merging';

interface Run {
  stage: Stage;
  skipped?: boolean;
}

/** WebUploader's statuses and file events, and its order of handing files over to be sent. */
export class Lifecycle {
  /** New files may start. */
  running = false;
  /** `uploadFinished` is still to come. */
  inProgress = false;
  readonly #owner: Owner;
  readonly #sender: BlockSender;
  readonly #runs = new Map<LegacyFile, Run>();
  #due = false;
  /** A file has just succeeded or failed, and the queue has not been looked at since. */
  #concluded = false;

  constructor(owner: Owner) {
    this.#owner = owner;
    this.#sender = new BlockSender(owner, {
      onStep: () => this.wake(),
      onHalted: (file) => (file.getStatus() === 'interrupt' ? this.pause(file) : this.end(file)),
      onSkipped: (file) => this.#finishSkipped(file),
      onSent: (file, response) => this.#finish(file, response),
      onFailed: (file, failure) => this.#fail(file, failure),
    });
  }

  /** The files that have begun and not ended. */
  get files(): LegacyFile[] {
    return [...this.#runs.keys()];
  }

  stageOf(file: LegacyFile): Stage | undefined {
    return this.#runs.get(file)?.stage;
  }

  pause(file: LegacyFile): void {
    file.setStatus('interrupt');
    this.#sender.pause(file);
    this.wake();
  }

  /** A file that has begun goes on where it was, and any other waits for its turn. */
  proceed(file: LegacyFile): void {
    file.setStatus(this.#runs.has(file) ? 'progress' : 'queued');
    this.#sender.resume(file);
  }

  skip(file: LegacyFile): void {
    const run = this.#runs.get(file);
    // A skip inside `before-send-file` is an instant upload, which ends when the hooks do.
    if (run?.stage === 'preparing') run.skipped = true;
    else if (run?.stage !== 'merging') this.end(file);
  }

  end(file: LegacyFile): void {
    this.#sender.drop(file);
    this.#runs.delete(file);
    this.wake();
  }

  endAll(): void {
    for (const file of this.files) this.end(file);
    this.running = false;
    // Pages reset in `uploadComplete`, and then wait for `uploadFinished`.
    this.inProgress &&= this.#concluded;
  }

  /** In a later task, so that the events of one file end before those of the next begin. */
  wake(): void {
    if (this.#due) return;
    this.#due = true;
    inLaterTask(() => {
      this.#due = false;
      this.#concluded = false;
      this.#advance();
    });
  }

  /**
   * Files are prepared one at a time, when there is room for a request and the blocks before have
   * had their turn: a page sets each file's fields in the options that all share.
   */
  #advance(): void {
    const owner = this.#owner;
    const live = [...this.#runs].filter(([file]) => file.getStatus() !== 'interrupt');
    const counts = live.flatMap(([file]) => this.#sender.countsOf(file) ?? []);
    // A file that is being merged keeps its thread.
    const busy = counts.reduce((sum, { all, done }) => sum + (all - done || 1), 0);
    const hasRoom =
      busy < (owner.options.threads || 1) && counts.every(({ all, begun }) => begun === all);
    const [next, run] =
      live.find(([, { stage }]) => stage === 'preparing' || stage === 'ready') ?? [];

    if (next && run) {
      if (run.stage === 'ready' && hasRoom) this.#send(next, run);
      return;
    }
    const queued = owner.request('fetch-file') as LegacyFile | undefined;
    if (queued) {
      const early = owner.options.prepareNextFile && (counts[counts.length - 1]?.begun ?? 0) > 1;
      if (this.running && (hasRoom || early)) this.#prepare(queued);
    } else if (this.inProgress && !this.#runs.size && !owner.request('fetch-file', ['interrupt'])) {
      this.running = false;
      this.inProgress = false;
      owner.trigger('uploadFinished');
    }
  }

  #prepare(file: LegacyFile): void {
    // The page has queued it again itself, while it was being sent.
    this.#sender.drop(file);
    const run: Run = { stage: 'preparing' };
    const late = release('startsAfterHooks');
    const announce = (): void => {
      try {
        this.#owner.trigger('uploadStart', file);
      } finally {
        if (file.getStatus() === 'queued') file.setStatus('progress');
      }
    };
    this.#runs.set(file, run);
    this.#runHooks('before-send-file', file, [], () => {
      const status = file.getStatus();
      if (status === 'error' || status === 'invalid') return this.#fail(file, [file.statusText]);
      if (status === 'complete' || run.skipped) return this.#finish(file, undefined);
      run.stage = 'ready';
      this.wake();
      if (late) announce();
    });
    if (!late) announce();
  }

  #send(file: LegacyFile, run: Run): void {
    const bytes = bytesOf(file);
    if (!bytes) return this.#fail(file, ['The file has no content to send.']);
    run.stage = 'sending';
    this.#sender.send(file, bytes);
  }

  /** `skipFile` and a rejection in `before-send` are how some pages do an instant upload. */
  #finishSkipped(file: LegacyFile): void {
    if (this.#runs.has(file) || !file.skipped || file.getStatus() !== 'complete') return;
    this.#runs.set(file, { stage: 'sending' });
    this.#finish(file, undefined);
  }

  #finish(file: LegacyFile, response: unknown): void {
    const run = this.#runs.get(file);
    if (!run) return;
    run.stage = 'merging';
    this.wake();
    this.#runHooks('after-send-file', file, [response], () =>
      this.#conclude(file, 'complete', 'uploadSuccess', [response]),
    );
  }

  #fail(file: LegacyFile, failure: Failure): void {
    const told = release('tellsLessOfReplies') ? failure.slice(0, 1) : failure;
    if (this.#runs.has(file)) this.#conclude(file, 'error', 'uploadError', told);
  }

  #conclude(file: LegacyFile, status: FileStatus, event: string, values: unknown[]): void {
    this.end(file);
    this.#concluded = true;
    file.setStatus(status, status === 'error' ? values[0] : undefined);
    this.#owner.trigger(event, file, ...values);
    delete file.blocks;
    delete file.remaning;
    this.#owner.trigger('uploadComplete', file);
  }

  /** The outcome is ignored if the file was cancelled while its hooks ran. */
  #runHooks(command: string, file: LegacyFile, values: unknown[], onDone: Callback): void {
    const run = this.#runs.get(file);
    const ifCurrent = (action: Callback) => (reason?: unknown) =>
      queueMicrotask(() => this.#runs.get(file) === run && action(reason));
    const fail = ifCurrent((reason) => this.#fail(file, [reason]));
    try {
      const hooks = this.#owner.request(command, [file, ...values], ifCurrent(onDone));
      (hooks as LegacyPromise).fail(fail);
    } catch (error) {
      fail(error);
      reportError(error);
    }
  }
}

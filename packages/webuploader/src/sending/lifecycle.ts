import { inLaterTask } from '../../../common/src/later-task.js';
import type { Callback, LegacyPromise } from '../deferred.js';
import type { FileStatus, LegacyFile } from '../file.js';
import type { FileOrId, Owner } from '../owner.js';
import type { Commands } from '../widgets.js';
import { BlockSender, type Failure } from './block-sender.js';

type LifecycleOwner = Owner<
  'options' | 'trigger' | 'request' | 'getFile' | 'getFiles' | 'removeFile' | 'upload' | 'stop'
>;

/** `ready`: its `before-send-file` hooks are done. `merging`: its `after-send-file` hooks aren't. */
interface Run {
  stage: 'preparing' | 'ready' | 'sending' | 'merging';
}

/** WebUploader's statuses and file events, and its order of handing files over to be sent. */
export class Lifecycle {
  readonly #owner: LifecycleOwner;
  readonly #sender: BlockSender;
  readonly #runs = new Map<LegacyFile, Run>();
  /** New files may start. */
  #running = false;
  #inProgress = false;
  #due = false;

  constructor(owner: LifecycleOwner) {
    this.#owner = owner;
    this.#sender = new BlockSender(owner, {
      onBlockDone: () => this.#wake(),
      onSent: (file, response) => this.#finish(file, response),
      onFailed: (file, failure) => this.#fail(file, failure),
    });
  }

  get commands(): Commands {
    const one =
      (action: (file: LegacyFile, extra?: FileStatus) => void) =>
      (given: FileOrId, extra?: FileStatus) => {
        const file = this.#owner.getFile(given);
        if (file) action(file, extra);
      };
    return {
      'start-upload': (file?: FileOrId) =>
        this.#start(file ? this.#owner.getFile(file) : undefined),
      'stop-upload': (which?: FileOrId | boolean) => this.#stop(which),
      'cancel-file': one((file) => this.#cancel(file)),
      'skip-file': one((file, status) => this.#skip(file, status)),
      retry: (file?: FileOrId) => this.#retry(file),
      'is-in-progress': () => this.#inProgress,
      reset: () => {
        this.#owner.stop(true);
        for (const file of this.#runs.keys()) this.#end(file);
        this.#inProgress = false;
      },
    };
  }

  #start(only?: LegacyFile): void {
    const owner = this.#owner;
    for (const file of owner.getFiles('invalid')) owner.removeFile(file);
    for (const file of only ? [only] : owner.getFiles('inited', 'interrupt')) {
      file.setStatus(this.#runs.has(file) ? 'progress' : 'queued');
      this.#sender.resume(file);
    }
    this.#wake();
    if (this.#running) return;
    this.#running = true;
    this.#inProgress = true;
    owner.trigger('startUpload');
  }

  #stop(which?: FileOrId | boolean): void {
    const owner = this.#owner;
    const only = which && which !== true ? owner.getFile(which) : undefined;
    for (const file of only ? [only] : which === true ? this.#runs.keys() : []) {
      const status = file.getStatus();
      if (status !== 'progress' && status !== 'queued') continue;
      if (this.#runs.get(file)?.stage === 'merging') continue;
      file.setStatus('interrupt');
      this.#sender.pause(file);
    }
    if (only) return this.#wake();
    if (!this.#running) return;
    this.#running = false;
    owner.trigger('stopUpload');
  }

  #retry(only?: FileOrId): void {
    const owner = this.#owner;
    for (const file of only ? [owner.getFile(only)] : owner.getFiles('error')) {
      if (file && !this.#runs.has(file)) file.setStatus('queued');
    }
    owner.upload();
  }

  #cancel(file: LegacyFile): void {
    this.#end(file);
    file.setStatus('cancelled');
    this.#owner.trigger('fileDequeued', file);
  }

  #skip(file: LegacyFile, status: FileStatus = 'complete'): void {
    // A skip inside `before-send-file` is an instant upload, which ends when the hooks do.
    if (this.#runs.get(file)?.stage !== 'preparing') this.#end(file);
    file.setStatus(status);
    file.skipped = true;
    this.#owner.trigger('uploadSkip', file);
  }

  /** In a later task, so that the events of one file end before those of the next begin. */
  #wake(): void {
    if (this.#due) return;
    this.#due = true;
    inLaterTask(() => {
      this.#due = false;
      this.#advance();
    });
  }

  /** Files are prepared one at a time, and only when there is room for a request. */
  #advance(): void {
    const owner = this.#owner;
    const live = [...this.#runs].filter(([file]) => file.getStatus() !== 'interrupt');
    const blocksLeft = live.reduce(
      (sum, [{ blocks }]) =>
        sum + (blocks ? blocks.filter((block) => block.percentage !== 1).length || 1 : 0),
      0,
    );
    const hasRoom = blocksLeft < (owner.options.threads || 1);
    const [next, run] =
      live.find(([, { stage }]) => stage === 'preparing' || stage === 'ready') ?? [];

    if (next && run) {
      if (run.stage !== 'ready' || !hasRoom) return;
      run.stage = 'sending';
      this.#sender.send(next);
      return this.#wake();
    }
    const queued = owner.request('fetch-file') as LegacyFile | undefined;
    if (queued) {
      if (this.#running && (hasRoom || owner.options.prepareNextFile)) this.#prepare(queued);
    } else if (this.#inProgress && !this.#runs.size && !owner.getFiles('interrupt').length) {
      this.#running = false;
      this.#inProgress = false;
      owner.trigger('uploadFinished');
    }
  }

  #prepare(file: LegacyFile): void {
    const run: Run = { stage: 'preparing' };
    this.#runs.set(file, run);
    this.#runHooks('before-send-file', file, [], () => {
      const status = file.getStatus();
      if (status === 'error' || status === 'invalid') return this.#fail(file, [file.statusText]);
      if (status === 'complete' || file.skipped) return this.#finish(file, undefined);
      run.stage = 'ready';
      this.#wake();
    });
    this.#owner.trigger('uploadStart', file);
    if (file.getStatus() === 'queued') file.setStatus('progress');
  }

  #finish(file: LegacyFile, response: unknown): void {
    const run = this.#runs.get(file);
    if (!run) return;
    run.stage = 'merging';
    this.#runHooks('after-send-file', file, [response], () =>
      this.#conclude(file, 'complete', 'uploadSuccess', [response]),
    );
  }

  #fail(file: LegacyFile, failure: Failure): void {
    if (this.#runs.has(file)) this.#conclude(file, 'error', 'uploadError', failure);
  }

  #conclude(file: LegacyFile, status: FileStatus, event: string, values: unknown[]): void {
    this.#end(file);
    file.setStatus(status, status === 'error' ? values[0] : undefined);
    this.#owner.trigger(event, file, ...values);
    this.#owner.trigger('uploadComplete', file);
  }

  /** The outcome is ignored if the file was cancelled while its hooks ran. */
  #runHooks(command: string, file: LegacyFile, values: unknown[], onDone: Callback): void {
    const run = this.#runs.get(file);
    const ifCurrent = (action: Callback) => (reason?: unknown) =>
      queueMicrotask(() => this.#runs.get(file) === run && action(reason));
    const fail = ifCurrent((reason) => this.#fail(file, [reason]));
    try {
      (this.#owner.request(command, [file, ...values], ifCurrent(onDone)) as LegacyPromise).fail(
        fail,
      );
    } catch (error) {
      fail(error);
      reportError(error);
    }
  }

  #end(file: LegacyFile): void {
    this.#sender.drop(file);
    this.#runs.delete(file);
    delete file.blocks;
    this.#wake();
  }
}

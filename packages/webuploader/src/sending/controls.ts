import type { FileStatus, LegacyFile } from '../file.js';
import { fileOf, type Owner } from '../owner.js';
import { release } from '../release.js';
import type { Commands } from '../widgets.js';
import { Lifecycle } from './lifecycle.js';

/** The commands that start, stop, retry, cancel and skip. */
export function controls(owner: Owner): Commands {
  const lifecycle = new Lifecycle(owner);
  const filesIn = (...statuses: FileStatus[]): LegacyFile[] =>
    owner.request('get-files', statuses) as LegacyFile[];
  /** Pages pass these methods to `click`, so an argument may be an event. */
  const singleOf = (given: unknown): LegacyFile | undefined =>
    release('controlsOnlyAll') ? undefined : fileOf(owner, given);

  function start(only?: LegacyFile, keepPaused?: boolean): void {
    const { running } = lifecycle;
    for (const file of filesIn('invalid')) owner.request('remove-file', [file]);
    const resumeAll = running ? !only && !keepPaused : !only || release('resumesEveryFile');
    const files = [
      ...(only ? [only] : filesIn('inited')),
      ...(resumeAll ? filesIn('interrupt') : []),
    ];
    for (const file of files) lifecycle.proceed(file);
    lifecycle.running = true;
    lifecycle.inProgress = true;
    lifecycle.wake();
    if (!running) owner.trigger('startUpload');
    else if (!release('announcesOnlyTheQueue')) owner.trigger('startUpload', only);
  }

  function interrupt(file: LegacyFile): boolean {
    const active = ['progress', 'queued'].includes(file.getStatus());
    const possible = active && lifecycle.stageOf(file) !== 'merging';
    if (possible) lifecycle.pause(file);
    return possible;
  }

  function stopAll(abort: boolean): void {
    const { running } = lifecycle;
    lifecycle.running = false;
    for (const file of lifecycle.files) {
      const unsent = lifecycle.stageOf(file) !== 'sending' && !release('controlsOnlyAll');
      if (abort || unsent) interrupt(file);
    }
    if (running) owner.trigger('stopUpload');
  }

  function withFile<Extra>(action: (file: LegacyFile, extra?: Extra) => void) {
    return (given: unknown, extra?: Extra): void => {
      const file = fileOf(owner, given);
      if (file) action(file, extra);
    };
  }

  return {
    // `keepPaused` is for the starts that the page didn't ask for in so many words.
    'start-upload'(given?: unknown, keepPaused?: boolean) {
      const only = singleOf(given);
      // An id that is no longer known must not start every file.
      if (only || typeof given !== 'string' || !given || release('controlsOnlyAll'))
        start(only, keepPaused);
    },
    'stop-upload'(given?: unknown, abort?: boolean) {
      if (release('controlsOnlyAll')) return stopAll(!!given);
      const only = singleOf(given);
      if (!only) return void (typeof given === 'string' || stopAll(given === true || !!abort));
      if (interrupt(only) && !release('announcesOnlyTheQueue')) owner.trigger('stopUpload', only);
    },
    retry(given?: unknown, onlyQueue?: boolean) {
      const only = fileOf(owner, given);
      for (const file of only ? [only] : filesIn('error')) lifecycle.proceed(file);
      if (only && onlyQueue) lifecycle.wake();
      else owner.request('start-upload', [undefined, true]);
    },
    'cancel-file': withFile((file) => {
      lifecycle.end(file);
      file.setStatus('cancelled');
      owner.trigger('fileDequeued', file);
    }),
    'skip-file': withFile<FileStatus>((file, status) => {
      lifecycle.skip(file);
      file.setStatus(status || 'complete');
      file.skipped = true;
      owner.trigger('uploadSkip', file);
    }),
    'is-in-progress': () => (release('controlsOnlyAll') ? lifecycle.running : lifecycle.inProgress),
    reset() {
      if (release('resetsOnlyTheList')) return;
      owner.request('stop-upload', [true]);
      lifecycle.endAll();
    },
    destroy() {
      lifecycle.endAll();
      lifecycle.inProgress = false;
    },
  };
}

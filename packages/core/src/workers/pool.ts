import { abortable, untilAborted } from '../../../common/src/signals.js';
import { warnOnce } from '../../../common/src/warn.js';
import { READY, type FromWorker, type Job, type JobContext, type ToWorker } from './messages.js';
import { scriptUrls, type WorkerScript } from './script.js';

const IDLE_MS = 10_000;
/** People take their time in a picker. */
const WARM_MS = 120_000;

interface Member<Output> {
  worker: Worker;
  /** A job's handler gets no message if the worker has failed. */
  jobs: Map<number, (message?: FromWorker<Output>) => void>;
  idle?: ReturnType<typeof setTimeout>;
  /** Its script has come. */
  ready?: boolean;
}

export interface Pool<Input, Output> {
  /** An `urgent` job doesn't wait for a worker's script: one such at a time runs on the page. */
  run(input: Input, context: Partial<JobContext> & { urgent?: boolean }): Promise<Output>;
  /** Starts a worker ahead of its first job. */
  warmUp(): Promise<void>;
}

/** Runs jobs in up to `size` workers, or with `fallback` where workers can't start. */
export function createPool<Input, Output>(
  script: WorkerScript,
  size: number,
  fallback: Job<Input, Output>,
): Pool<Input, Output> {
  const members = new Set<Member<Output>>();
  let urls: AsyncGenerator<string> | undefined;
  /** The URL that workers start from. It resolves with nothing once all have failed. */
  let current: Promise<string | undefined> | undefined;
  let serial = 0;
  let onPage = false;

  async function nextUrl(): Promise<string | undefined> {
    urls ??= scriptUrls(script);
    const { value } = await urls.next();
    if (value) return value;
    // Offline, the script may only be out of reach for now.
    if (navigator.onLine) {
      warnOnce(
        `${script.name} could not start, so its work is done on the page. Serve it from this origin and call setWorkerFolder, or allow blob: in the CSP's worker-src.`,
      );
    } else {
      urls = undefined;
      current = undefined;
    }
  }

  function retire(member: Member<Output>): void {
    member.worker.terminate();
    members.delete(member);
  }

  function rest(member: Member<Output>, ms = IDLE_MS): void {
    clearTimeout(member.idle);
    if (!member.jobs.size) member.idle = setTimeout(() => retire(member), ms);
  }

  /** Throws if a worker can't be made. `onFailure` hears of one that fails later. */
  function start(url: string, onFailure: () => void): Member<Output> {
    const member: Member<Output> = {
      worker: new Worker(url, { name: script.name }),
      jobs: new Map(),
    };
    member.worker.onmessage = ({ data }) => {
      if (data === READY) member.ready = true;
      else member.jobs.get(data.id)?.(data);
    };
    member.worker.onerror = (event) => {
      event.preventDefault();
      onFailure();
      retire(member);
      if (!member.jobs.size) void warmUp();
      for (const handle of member.jobs.values()) handle();
    };
    members.add(member);
    return member;
  }

  /** Resolves with nothing if the worker has failed. */
  function runIn(
    member: Member<Output>,
    input: Input,
    { signal, onProgress, stretch }: JobContext,
  ): Promise<{ output: Output } | undefined> {
    return abortable(signal, (resolve, reject) => {
      const id = serial++;
      const post = (message: ToWorker<Input>): void => member.worker.postMessage(message);
      clearTimeout(member.idle);
      member.jobs.set(id, (message) => {
        if (!message || 'output' in message) resolve(message);
        else if ('progress' in message) onProgress(message.progress, message.found);
        else reject(Object.assign(new Error(), message.error));
      });
      post({ id, input, stretch });
      return () => {
        if (signal.aborted) post({ id });
        member.jobs.delete(id);
        rest(member);
      };
    });
  }

  /** The least busy worker, or nothing if none can start. A new one gets jobs once it is ready. */
  async function choose(signal: AbortSignal): Promise<Member<Output> | undefined> {
    while (typeof Worker !== 'undefined' && script.canRun?.() !== false) {
      current ??= nextUrl();
      const tried = current;
      const url = await untilAborted(signal, () => tried);
      if (!url) return;
      const moveOn = (): void => {
        if (current === tried) current = nextUrl();
      };
      const all = [...members].sort((a, b) => a.jobs.size - b.jobs.size);
      const least = all.find(({ ready }) => ready) ?? all[0];
      try {
        if (!least) return start(url, moveOn);
        if (all[0]!.jobs.size && members.size < size) rest(start(url, moveOn));
        return least;
      } catch {
        moveOn();
      }
    }
  }

  async function warmUp(): Promise<void> {
    const member = !members.size && (await choose(new AbortController().signal));
    if (member) rest(member, WARM_MS);
  }

  return {
    async run(
      input,
      { signal = new AbortController().signal, onProgress = () => {}, stretch, urgent },
    ) {
      const context = { signal, onProgress, stretch };
      const here = (): Promise<Output> => untilAborted(signal, () => fallback(input, context));
      for (;;) {
        const member = await choose(signal);
        if (!member) return here();
        if (urgent && !member.ready && !onPage) {
          onPage = true;
          rest(member);
          return here().finally(() => {
            onPage = false;
          });
        }
        const result = await runIn(member, input, context);
        if (result) return result.output;
      }
    },
    warmUp,
  };
}

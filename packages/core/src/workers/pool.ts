import { abortable, untilAborted, warnOnce } from '@upload-zone/common';
import { READY, type FromWorker, type Job, type JobContext, type ToWorker } from './messages.js';

const IDLE_MS = 10_000;
/** People take their time in a picker. */
const WARM_MS = 120_000;

export interface WorkerScript {
  name: string;
  /** Each makes a worker, or throws. The next is tried when one fails. */
  ways(): AsyncGenerator<() => Worker>;
  /** For the console, when none works. */
  warning?: string;
  /** Whether this browser's workers have what it needs. */
  canRun?(): boolean;
  /** A job can't be interrupted, so only ending the worker stops it, or frees what a failed one took. */
  blocking?: boolean;
}

const CURE =
  "Serve it beside the script. With a bundler, call setWorkerFolder or allow blob: in the CSP's worker-src.";

type Way = () => Worker;

interface PoolWorker<Output, Extra> {
  worker: Worker;
  /** A job's handler gets no message if the worker has failed. */
  jobs: Map<number, (message?: FromWorker<Output, Extra>) => void>;
  idle?: ReturnType<typeof setTimeout>;
  /** Its script has come. */
  ready?: boolean;
}

export interface Pool<Input, Output, Extra> {
  /** An `urgent` job doesn't wait for a worker's script: one such at a time runs on the page. */
  run(input: Input, context: Partial<JobContext<Extra>> & { urgent?: boolean }): Promise<Output>;
  /** Starts a worker ahead of its first job. */
  warmUp(): Promise<void>;
}

/** Runs jobs in up to `size` workers, or with `fallback` where workers can't start. */
export function createPool<Input, Output, Extra = never>(
  script: WorkerScript,
  size: number,
  fallback: Job<Input, Output, Extra>,
): Pool<Input, Output, Extra> {
  const members = new Set<PoolWorker<Output, Extra>>();
  let ways: AsyncGenerator<Way> | undefined;
  /** How workers are started now. It resolves with nothing once all have failed. */
  let current: Promise<Way | undefined> | undefined;
  let serial = 0;
  let onPage = false;

  async function nextWay(): Promise<Way | undefined> {
    ways ??= script.ways();
    const { value } = await ways.next();
    if (value) return value;
    // Offline, the script may only be out of reach for now.
    if (navigator.onLine) {
      warnOnce(
        script.warning ??
          `${script.name} could not start, so its work is done on the page. ${CURE}`,
      );
    } else {
      ways = undefined;
      current = undefined;
    }
  }

  function retire(member: PoolWorker<Output, Extra>): void {
    member.worker.terminate();
    members.delete(member);
  }

  function retireWhenIdle(member: PoolWorker<Output, Extra>, ms = IDLE_MS): void {
    clearTimeout(member.idle);
    if (!member.jobs.size) member.idle = setTimeout(() => retire(member), ms);
  }

  /** Throws if a worker can't be made. `onFailure` hears of one that fails later. */
  function start(way: Way, onFailure: () => void): PoolWorker<Output, Extra> {
    const member: PoolWorker<Output, Extra> = {
      worker: way(),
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
    member: PoolWorker<Output, Extra>,
    input: Input,
    { signal, onProgress, extra }: JobContext<Extra>,
  ): Promise<{ output: Output } | undefined> {
    return abortable(signal, (resolve, reject) => {
      const id = serial++;
      const post = (message: ToWorker<Input, Extra>): void => member.worker.postMessage(message);
      clearTimeout(member.idle);
      let succeeded = false;
      member.jobs.set(id, (message) => {
        succeeded = !!message && 'output' in message;
        if (!message || 'output' in message) resolve(message);
        else if ('progress' in message) onProgress(message.progress, message.extra);
        else reject(Object.assign(new Error(), message.error));
      });
      post({ id, input, extra });
      return () => {
        if (signal.aborted) post({ id });
        member.jobs.delete(id);
        if (script.blocking && !succeeded) retire(member);
        else retireWhenIdle(member);
      };
    });
  }

  /** The least busy worker, or nothing if none can start. A new one gets jobs once it is ready. */
  async function choose(signal: AbortSignal): Promise<PoolWorker<Output, Extra> | undefined> {
    while (typeof Worker !== 'undefined' && script.canRun?.() !== false) {
      current ??= nextWay();
      const tried = current;
      const way = await untilAborted(signal, () => tried);
      if (!way) return;
      const moveOn = (): void => {
        if (current === tried) current = nextWay();
      };
      const all = [...members].sort((a, b) => a.jobs.size - b.jobs.size);
      const least = all.find(({ ready }) => ready) ?? all[0];
      try {
        if (!least) return start(way, moveOn);
        if (all[0]!.jobs.size && members.size < size) retireWhenIdle(start(way, moveOn));
        return least;
      } catch {
        moveOn();
      }
    }
  }

  async function warmUp(): Promise<void> {
    const member = !members.size && (await choose(new AbortController().signal));
    if (member) retireWhenIdle(member, WARM_MS);
  }

  return {
    async run(
      input,
      { signal = new AbortController().signal, onProgress = () => {}, extra, urgent },
    ) {
      const context = { signal, onProgress, extra };
      const here = (): Promise<Output> => untilAborted(signal, () => fallback(input, context));
      for (;;) {
        const member = await choose(signal);
        if (!member) return here();
        if (urgent && !member.ready && !onPage) {
          onPage = true;
          retireWhenIdle(member);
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

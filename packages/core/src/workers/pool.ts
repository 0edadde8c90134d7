import { abortable, untilAborted } from '../../../common/src/signals.js';
import { warnOnce } from '../../../common/src/warn.js';
import type { FromWorker, Job, JobContext, ToWorker } from './messages.js';
import { scriptUrls, type WorkerScript } from './script.js';

const IDLE_MS = 10_000;

interface Member<Output> {
  worker: Worker;
  /** A job's handler gets no message if the worker has failed. */
  jobs: Map<number, (message?: FromWorker<Output>) => void>;
  idle?: ReturnType<typeof setTimeout>;
}

/** Runs jobs in up to `size` workers, or with `fallback` where workers can't start. */
export function createPool<Input, Output>(
  script: WorkerScript,
  size: number,
  fallback: Job<Input, Output>,
): (input: Input, context: Partial<JobContext>) => Promise<Output> {
  const members = new Set<Member<Output>>();
  let urls: AsyncGenerator<string> | undefined;
  /** The URL that workers start from. It resolves with nothing once all have failed. */
  let current: Promise<string | undefined> | undefined;
  let serial = 0;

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

  /** Throws if a worker can't be made. `onFailure` hears of one that fails later. */
  function leastBusy(url: string, onFailure: () => void): Member<Output> {
    const [least] = [...members].sort((a, b) => a.jobs.size - b.jobs.size);
    if (least && (!least.jobs.size || members.size >= size)) return least;
    const member: Member<Output> = {
      worker: new Worker(url, { name: script.name }),
      jobs: new Map(),
    };
    member.worker.onmessage = ({ data }) => member.jobs.get(data.id)?.(data);
    member.worker.onerror = (event) => {
      event.preventDefault();
      onFailure();
      retire(member);
      for (const handle of member.jobs.values()) handle();
    };
    members.add(member);
    return member;
  }

  /** Resolves with nothing if the worker has failed. */
  function runIn(
    member: Member<Output>,
    input: Input,
    { signal, onProgress }: JobContext,
  ): Promise<{ output: Output } | undefined> {
    return abortable(signal, (resolve, reject) => {
      const id = serial++;
      const post = (message: ToWorker<Input>): void => member.worker.postMessage(message);
      clearTimeout(member.idle);
      member.jobs.set(id, (message) => {
        if (!message || 'output' in message) resolve(message);
        else if ('progress' in message) onProgress(message.progress);
        else reject(Object.assign(new Error(), message.error));
      });
      post({ id, input });
      return () => {
        if (signal.aborted) post({ id });
        member.jobs.delete(id);
        if (!member.jobs.size) member.idle = setTimeout(() => retire(member), IDLE_MS);
      };
    });
  }

  return async (input, { signal = new AbortController().signal, onProgress = () => {} }) => {
    const context = { signal, onProgress };
    while (typeof Worker !== 'undefined') {
      current ??= nextUrl();
      const tried = current;
      const url = await untilAborted(signal, () => tried);
      if (!url) break;
      const moveOn = (): void => {
        if (current === tried) current = nextUrl();
      };
      let member;
      try {
        member = leastBusy(url, moveOn);
      } catch {
        moveOn();
        continue;
      }
      const result = await runIn(member, input, context);
      if (result) return result.output;
    }
    return untilAborted(signal, () => fallback(input, context));
  };
}

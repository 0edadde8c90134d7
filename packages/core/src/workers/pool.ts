import { abortable } from '../../../common/src/signals.js';
import type { FromWorker, Job, JobContext, ToWorker } from './messages.js';

const IDLE_MS = 10_000;

interface Member<Output> {
  worker: Worker;
  /** A job's handler gets no message if the worker has failed. */
  jobs: Map<number, (message?: FromWorker<Output>) => void>;
  idle?: ReturnType<typeof setTimeout>;
}

function spawn(url: URL): Worker {
  if (url.origin === location.origin) return new Worker(url);
  // A worker's script must be of the page's origin, but it may import from another.
  const source = new Blob([`importScripts(${JSON.stringify(url)})`], { type: 'text/javascript' });
  const sourceUrl = URL.createObjectURL(source);
  setTimeout(() => URL.revokeObjectURL(sourceUrl), IDLE_MS);
  return new Worker(sourceUrl);
}

/** Runs jobs in up to `size` workers, or with `fallback` where workers can't start. */
export function createPool<Input, Output>(
  url: () => URL,
  size: number,
  fallback: Job<Input, Output>,
): (input: Input, context: Partial<JobContext>) => Promise<Output> {
  const members = new Set<Member<Output>>();
  let blocked = typeof Worker === 'undefined';
  let serial = 0;

  function retire(member: Member<Output>): void {
    member.worker.terminate();
    members.delete(member);
  }

  function leastBusy(): Member<Output> | undefined {
    const [least] = [...members].sort((a, b) => a.jobs.size - b.jobs.size);
    if (least && (!least.jobs.size || members.size >= size)) return least;
    try {
      const member: Member<Output> = { worker: spawn(url()), jobs: new Map() };
      member.worker.onmessage = ({ data }) => member.jobs.get(data.id)?.(data);
      member.worker.onerror = (event) => {
        event.preventDefault();
        // Offline, the script may only be out of reach for now.
        blocked = navigator.onLine;
        retire(member);
        for (const handle of member.jobs.values()) handle();
      };
      members.add(member);
      return member;
    } catch {
      blocked = true;
    }
  }

  return (input, { signal = new AbortController().signal, onProgress = () => {} }) =>
    abortable<Output>(signal, (resolve, reject) => {
      const runHere = (): void =>
        void fallback(input, { signal, onProgress }).then(resolve, reject);
      const member = blocked ? undefined : leastBusy();
      if (!member) return runHere();

      const id = serial++;
      const post = (message: ToWorker<Input>): void => member.worker.postMessage(message);
      clearTimeout(member.idle);
      member.jobs.set(id, (message) => {
        if (!message) runHere();
        else if ('progress' in message) onProgress(message.progress);
        else if ('output' in message) resolve(message.output);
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

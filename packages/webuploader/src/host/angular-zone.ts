import { asRecord } from '@upload-zone/common';

export type RunInZone = <Result>(work: () => Result) => Result;

/**
 * Angular repaints after code that ran in its zone, which `await` leaves. WebUploader's callbacks
 * stayed in the caller's zone, so ours go back to it.
 */
export function currentZone(): RunInZone {
  const { Zone } = globalThis as { Zone?: { current?: { run: RunInZone } } };
  const zone = Zone?.current;
  const { run, fork } = asRecord(zone);
  const isZone = typeof run === 'function' && typeof fork === 'function';
  return (work) => (isZone ? zone!.run(work) : work());
}

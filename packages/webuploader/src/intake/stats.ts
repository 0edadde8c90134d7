import type { FileStatus } from '../file.js';
import { release } from '../release.js';

/** For each status: its name in `getStats()`, and its counter. */
const NAMES = {
  complete: ['successNum', 'numOfSuccess'],
  progress: ['progressNum', 'numOfProgress'],
  cancelled: ['cancelNum', 'numOfCancel'],
  invalid: ['invalidNum', 'numOfInvalid'],
  error: ['uploadFailNum', 'numOfUploadFailed'],
  queued: ['queueNum', 'numOfQueue'],
  interrupt: ['interruptNum', 'numOfInterrupt'],
} as const;

type Names = (typeof NAMES)[keyof typeof NAMES];

export type Stats = Record<Names[0], number>;

/** What `request('get-stats')` gives. Pages adjust them, so no decision of ours rests on them. */
export type Counters = Record<Names[1] | 'numOfDeleted', number>;

export function createCounters(): Counters {
  const names = [...Object.values(NAMES).map(([, counter]) => counter), 'numOfDeleted'];
  const counters = Object.fromEntries(names.map((name) => [name, 0])) as Counters;
  // As they were spelt before 0.1.8.
  return Object.defineProperties(counters, {
    numofDeleted: { get: () => counters.numOfDeleted },
    numofInterrupt: { get: () => counters.numOfInterrupt },
  });
}

/** Successes and cancellations are totals, which stay when a file moves on. */
export function countChange(counters: Counters, status: FileStatus, before: FileStatus): void {
  const counterOf = (one: FileStatus): Names[1] | undefined =>
    (NAMES as Partial<Record<FileStatus, Names>>)[one]?.[1];
  const [entered, left] = [counterOf(status), counterOf(before)];
  if (entered) counters[entered]++;
  if (left && before !== 'complete' && before !== 'cancelled') counters[left]--;
}

export function toStats(counters: Counters): Stats {
  const absent = release('hasFewerStats') ? ['progressNum', 'interruptNum'] : [];
  const shown = Object.values(NAMES).filter(([name]) => !absent.includes(name));
  return Object.fromEntries(shown.map(([name, counter]) => [name, counters[counter]])) as Stats;
}

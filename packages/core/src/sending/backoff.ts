export const LONGEST_DELAY = 30_000;

/** Doubles with each failure. Jitter keeps clients that failed together from returning together. */
export function backoff(firstDelay: number, failures: number): number {
  return Math.min(LONGEST_DELAY, firstDelay * 2 ** (failures - 1)) * (0.5 + Math.random() / 2);
}

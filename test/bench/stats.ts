import { readFileSync } from 'node:fs';

const RUNS = Number(process.env.RUNS ?? 5);
const ONLY = process.env.ONLY?.split(',');

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In MB. Linux only. */
export const peakMemory = (pid) =>
  (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1024) / 1e6;

/** Runs the contenders in turn, round after round, and prints each one's medians. */
export async function race(title, names, measure, runs = RUNS) {
  const samples = new Map(
    names.filter((name) => !ONLY || ONLY.includes(name)).map((name) => [name, []]),
  );
  for (let round = 0; round < runs; round++) {
    for (const [name, taken] of samples) {
      // One that is far behind the first isn't waited for again.
      const [first] = [...samples.values()][0];
      const isFarBehind =
        round > 0 && (taken[0].gaveUp || taken[0].ms > Math.max(5000, 1.5 * first.ms));
      if (!isFarBehind) taken.push(await measure(name));
    }
  }
  console.log(`\n${title}`);
  const ours = median([...samples.values()][0]?.map(({ ms }) => ms) ?? []);
  for (const [name, taken] of samples) {
    const { ms: _ms, gaveUp, ...rest } = taken.at(-1);
    const times = taken.map(({ ms }) => Math.round(ms));
    const notes = Object.keys(rest).map(
      (key) => `${key} ${Math.round(median(taken.map((sample) => sample[key])))}`,
    );
    const figures = `${median(times)} ms (${Math.min(...times)} to ${Math.max(...times)}), ${(median(times) / ours).toFixed(2)}x`;
    console.log(
      `  ${name.padEnd(22)} ${gaveUp ? `over ${gaveUp} s` : [figures, ...notes].join(', ')}`,
    );
  }
}

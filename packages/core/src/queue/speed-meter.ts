const SAMPLE_MS = 400;
const SMOOTHING_MS = 3000;
const STALE_MS = 10_000;

/** Bytes per second, smoothed so that the time left doesn't jump about. */
export class SpeedMeter {
  private rate = 0;
  private bytes = 0;
  private since = performance.now();

  static timeLeft(bytes: number, speed: number): number | undefined {
    return speed > 0 ? bytes / speed : undefined;
  }

  add(bytes: number): void {
    this.bytes += bytes;
    const elapsed = performance.now() - this.since;
    if (elapsed < SAMPLE_MS) return;
    const weight = this.rate ? 1 - Math.exp(-elapsed / SMOOTHING_MS) : 1;
    this.rate += ((this.bytes / elapsed) * 1000 - this.rate) * weight;
    this.bytes = 0;
    this.since += elapsed;
  }

  get speed(): number {
    return performance.now() - this.since > STALE_MS ? 0 : this.rate;
  }
}

export type ByteRange = [start: number, end: number];

/** A set of bytes, as sorted ranges that are merged where they touch. */
export class ByteRanges {
  readonly list: ByteRange[] = [];

  add(start: number, end: number): void {
    const [from, touching] = this.#touching(start, end);
    const merged: ByteRange = [
      Math.min(start, touching[0]?.[0] ?? start),
      Math.max(end, touching.at(-1)?.[1] ?? end),
    ];
    this.list.splice(from, touching.length, merged);
  }

  touches(start: number, end: number): boolean {
    return this.#touching(start, end)[1].length > 0;
  }

  /** The parts of a range that aren't in the set. */
  gaps(from: number, to: number): ByteRange[] {
    const gaps: ByteRange[] = [];
    for (const [start, end] of [...this.#touching(from, to)[1], [to, to] as ByteRange]) {
      if (start > from) gaps.push([from, start]);
      from = Math.max(from, end);
    }
    return gaps;
  }

  /** The ranges that overlap or adjoin this one, and the place of the first. */
  #touching(start: number, end: number): [number, ByteRange[]] {
    let low = 0;
    for (let high = this.list.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.list[middle]![1] < start) low = middle + 1;
      else high = middle;
    }
    let after = low;
    while ((this.list[after]?.[0] ?? Infinity) <= end) after++;
    return [low, this.list.slice(low, after)];
  }
}

/** The index of the last number in a sorted list that is not above `value`, or -1. */
export function lastAtOrBefore(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** From an offset up to another. */
export type SourceRange = [start: number, end: number];

/** A set of offsets, built from ranges that are added in the order of their starts. */
export class Ranges {
  private readonly bounds: number[] = [];

  static of(ranges: readonly (readonly [start: number, end: number])[]): Ranges {
    const set = new Ranges();
    for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) set.add(start, end);
    return set;
  }

  add(start: number, end: number): void {
    const { bounds } = this;
    const last = bounds.length - 1;
    if (last > 0 && start <= bounds[last]!) bounds[last] = Math.max(end, bounds[last]!);
    else if (start < end) bounds.push(start, end);
  }

  has(offset: number): boolean {
    return (lastAtOrBefore(this.bounds, offset) & 1) === 0;
  }

  overlaps(start: number, end: number): boolean {
    return this.has(start) || lastAtOrBefore(this.bounds, end - 1) > lastAtOrBefore(this.bounds, start);
  }
}

import type { Kind } from '../../../instance/instance.ts';

export const countSubsets = (kinds: readonly Kind[]): number =>
  kinds.reduce((product, { count }) => product * (count + 1), 1);

/** How many ways there are to divide a subset in two, summed over all subsets. */
export const countSplits = (kinds: readonly Kind[]): number =>
  kinds.reduce((product, { count }) => (product * (count + 1) * (count + 2)) / 2, 0.5);

/**
 * Numbers the subsets of the pieces in a mixed radix, one digit for the copies of each kind.
 * So the numbers of two parts add up to that of their union, and every part comes before its whole.
 */
export class Subsets {
  readonly all: number;
  /** The subset that is one piece of each kind. */
  readonly singles: number[] = [];
  /** The area of each subset's pieces. */
  readonly areas: Float64Array;
  private readonly kinds: readonly Kind[];
  private readonly parts: Int32Array;

  constructor(kinds: readonly Kind[]) {
    this.kinds = kinds;
    this.all = countSubsets(kinds) - 1;
    this.areas = new Float64Array(this.all + 1);
    this.parts = new Int32Array(this.all + 1);
    let single = 1;
    for (const { width, height, count } of kinds) {
      this.singles.push(single);
      for (let set = single; set < single * (count + 1); set++)
        this.areas[set] = this.areas[set - single] + width * height;
      single *= count + 1;
    }
  }

  /** Every part of a subset in rising order, from the empty one to the whole. The next call overwrites them. */
  partsOf(set: number): Int32Array {
    const { kinds, parts, singles } = this;
    let length = 1;
    for (let kind = 0, rest = set; rest > 0; kind++) {
      const radix = kinds[kind].count + 1;
      const copies = rest % radix;
      const single = singles[kind];
      for (let at = 0, end = length * copies; at < end; at++) parts[length + at] = parts[at] + single;
      length *= copies + 1;
      rest = (rest - copies) / radix;
    }
    return parts.subarray(0, length);
  }
}

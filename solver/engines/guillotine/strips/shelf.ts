/** Lengths are looked up by so many leading bits. */
const TABLE_BITS = 10;

/** The indexes of whole numbers below 2^31, by rising value. Sorting keys natively is far faster than comparing. */
export function risingOrder(values: Int32Array): Int32Array {
  const keys = new Float64Array(values.length);
  for (let index = 0; index < keys.length; index++) keys[index] = values[index] * keys.length + index;
  return new Int32Array(keys.sort().map((key) => key % keys.length));
}

/** The clusters in order of one side, and what that side's length tells about a hole. */
export class Shelf {
  readonly order: Int32Array;
  readonly lengths: Int32Array;
  /** By slot, for the pieces that are no longer: their shortest other side, and 1 / sqrt(their number). */
  readonly leastAcross: Float64Array;
  readonly scarcity: Float64Array;
  /** By slot: what the best one or two pieces leave of the length. 0 past the longest piece. */
  readonly gaps: Float64Array;
  private readonly shift: number;

  /** `along` and `across` go by cluster. The first `singles` clusters are single pieces. */
  constructor(along: Int32Array, across: Int32Array, singles: number) {
    this.order = risingOrder(along);
    this.lengths = this.order.map((cluster) => along[cluster]);
    const pieces = this.order.filter((cluster) => cluster < singles);
    this.shift = Math.max(0, 32 - Math.clz32(along[pieces[singles - 1]]) - TABLE_BITS);
    const slots = pieces.map((piece) => along[piece] >> this.shift);
    const size = slots[singles - 1] + 1;
    const isReached = sumsOfTwo([...new Set(slots)], size);
    this.leastAcross = new Float64Array(size);
    this.scarcity = new Float64Array(size);
    this.gaps = new Float64Array(size);
    for (let slot = 0, count = 0, least = Infinity, reached = 0; slot < size; slot++) {
      for (; count < singles && slots[count] === slot; count++)
        least = Math.min(least, across[pieces[count]]);
      if (isReached[slot]) reached = slot;
      this.leastAcross[slot] = least;
      this.scarcity[slot] = 1 / Math.sqrt(Math.max(1, count));
      this.gaps[slot] = (slot - reached) << this.shift;
    }
  }

  slotOf(length: number): number {
    return Math.min(length >> this.shift, this.gaps.length - 1);
  }

  /** How many clusters are at most this long. */
  countUpTo(length: number): number {
    const { lengths } = this;
    let low = 0;
    for (let high = lengths.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (lengths[middle] <= length) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Marks the rising `values`, and their sums in pairs below `size`. */
function sumsOfTwo(values: number[], size: number): Uint8Array {
  const marks = new Uint8Array(size);
  for (const [index, value] of values.entries()) {
    marks[value] = 1;
    for (let other = index; value + values[other] < size; other++) marks[value + values[other]] = 1;
  }
  return marks;
}

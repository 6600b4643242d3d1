// Dynamic programming over subsets. A guillotine block is one piece, or two blocks side by side or stacked.
// A subset's front lists the blocks that hold it and contain no other that does, narrowest first:
//
//     +--+
//     |  +--+         Replacing a part of a layout by a block from its front never enlarges the layout,
//     |     +----+    so the fronts lose nothing.
//     +----------+
import type { Kind, Size } from '../../../instance/instance.ts';
import type { Envelope } from '../../shared/room.ts';
import type { Subsets } from './subsets.ts';

/** Two arrays of this many take 64 MB. */
const MAX_BLOCKS = 2 ** 23;

/** A layout's waste includes that of each of its parts, so blocks outside the envelope are dropped. */
export class Fronts {
  readonly subsets: Subsets;
  /** Grows with the time used, and is the same on every run. */
  work = 0;
  private readonly kinds: readonly Kind[];
  private readonly envelope: Envelope;
  /** The fronts one after another, and where each starts. */
  private widths = new Int32Array(1024);
  private heights = new Int32Array(1024);
  private readonly starts: Int32Array;
  /** Infinity for an empty front. */
  private readonly leastWaste: Float64Array;
  /** The subset whose front is being built, and where that ends. */
  private set = 1;
  private end = 0;
  private greatestArea = 0.5;

  constructor(kinds: readonly Kind[], subsets: Subsets, envelope: Envelope) {
    this.kinds = kinds;
    this.subsets = subsets;
    this.envelope = envelope;
    this.starts = new Int32Array(subsets.all + 2);
    this.leastWaste = new Float64Array(subsets.all + 1);
  }

  isComplete(): boolean {
    return this.set > this.subsets.all;
  }

  isTooLarge(): boolean {
    return this.end > 0.9 * MAX_BLOCKS;
  }

  blocksOf(set: number): Size[] {
    const blocks = [];
    for (let at = this.starts[set]; at < this.starts[set + 1]; at++) {
      blocks.push({ width: this.widths[at], height: this.heights[at] });
    }
    return blocks;
  }

  /** The least that one side of a subset's block can be when the other is at most `limit`; Infinity if none. */
  least(set: number, side: keyof Size, limit: number): number {
    const { widths, heights, starts } = this;
    if (side === 'width') {
      for (let at = starts[set]; at < starts[set + 1]; at++) if (heights[at] <= limit) return widths[at];
    } else {
      for (let at = starts[set + 1] - 1; at >= starts[set]; at--) if (widths[at] <= limit) return heights[at];
    }
    return Infinity;
  }

  /** Builds the next subset's front. */
  step(): void {
    const { set, subsets, leastWaste } = this;
    const allowed = this.envelope.waste;
    this.greatestArea = subsets.areas[set] + allowed;
    const parts = subsets.partsOf(set);
    if (parts.length === 2) {
      const { width, height, canTurn } = this.kinds[subsets.singles.indexOf(set)];
      this.add(width, height);
      if (canTurn) this.add(height, width);
    }
    for (let index = 1, half = (parts.length - 1) >> 1; index <= half; index++) {
      const part = parts[index];
      if (leastWaste[part] + leastWaste[set - part] <= allowed) this.join(part, set - part);
    }
    let leastArea = Infinity;
    for (let at = this.starts[set]; at < this.end; at++)
      leastArea = Math.min(leastArea, this.widths[at] * this.heights[at]);
    leastWaste[set] = leastArea - subsets.areas[set];
    this.work += 20 + (parts.length >> 1);
    this.starts[++this.set] = this.end;
  }

  /** Side by side, only lowering the higher block can help; stacked, only narrowing the wider. */
  private join(one: number, other: number): void {
    const { starts, widths, heights, greatestArea } = this;
    const firstA = starts[one];
    const firstB = starts[other];
    const lastA = starts[one + 1] - 1;
    const lastB = starts[other + 1] - 1;
    this.work += 2 * (lastA - firstA + lastB - firstB) + 8;
    for (let a = firstA, b = firstB; a <= lastA && b <= lastB; ) {
      const width = widths[a] + widths[b];
      const height = heights[a] > heights[b] ? heights[a++] : heights[b++];
      if (width * height <= greatestArea) this.add(width, height);
    }
    for (let a = lastA, b = lastB; a >= firstA && b >= firstB; ) {
      const height = heights[a] + heights[b];
      const width = widths[a] > widths[b] ? widths[a--] : widths[b--];
      if (width * height <= greatestArea) this.add(width, height);
    }
  }

  private add(width: number, height: number): void {
    if (width > this.envelope.width || height > this.envelope.height) return;
    if (this.end === this.widths.length) this.grow();
    const { widths, heights, end } = this;
    const start = this.starts[this.set];
    let at = start;
    for (let high = end; at < high; ) {
      const middle = (at + high) >> 1;
      if (widths[middle] <= width) at = middle + 1;
      else high = middle;
    }
    this.work += 4;
    if (at > start && heights[at - 1] <= height) return;
    let kept = at;
    while (kept < end && heights[kept] >= height) kept++;
    if (at > start && widths[at - 1] === width) at--;
    if (kept !== at + 1) {
      widths.copyWithin(at + 1, kept, end);
      heights.copyWithin(at + 1, kept, end);
      this.end += at + 1 - kept;
    }
    widths[at] = width;
    heights[at] = height;
  }

  private grow(): void {
    for (const side of ['widths', 'heights'] as const) {
      const longer = new Int32Array(2 * this.end);
      longer.set(this[side]);
      this[side] = longer;
    }
  }
}
